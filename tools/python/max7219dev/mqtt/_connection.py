# SPDX-License-Identifier: GPL-2.0
"""One connection to the broker, in MQTT 5 or else in MQTT 3.1.1."""

from __future__ import annotations

import select
import socket
import ssl
import time
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from paho.mqtt.packettypes import PacketTypes
from paho.mqtt.properties import Properties
from paho.mqtt.subscribeoptions import SubscribeOptions

from ._client import FIRST_REFUSAL, MAX_PACKET_BYTES, Client, number_of
from ._settings import Settings, SettingsError
from ._wakeup import Wakeup

ANSWER_SECONDS = 20
# If the machine loses power, the broker publishes the will after one and a half times this.
KEEPALIVE_SECONDS = 30
LONGEST_SILENCE_SECONDS = 45
# For this long after a connection has ended, a broker of MQTT 5 keeps the commands for the next one.
SESSION_SECONDS = 600
# The most that MQTT allows. Mosquitto 2.0 loses one of these places with each packet that is too large.
MAX_UNANSWERED = 65535

# Answers to a new connection: first by the numbers of MQTT 3.1.1, and then by those of MQTT 5.
WRONG_VERSION = 1, 0x84
BAD_LOGIN = 4, 5, 0x86, 0x87


class Unreachable(Exception):
    """The broker cannot be used now. The message is one plain line."""


class NotUnderstood(Unreachable):
    """The broker may speak another version of MQTT."""


class Message(NamedTuple):
    topic: str
    payload: bytes
    # Such a message may be of any age. A new one has this flag only if its subscription asked to keep it.
    is_retained: bool


def tls_context(ca_file: str | None) -> ssl.SSLContext:
    """It checks the broker's certificate, and that this is for the broker's name."""
    try:
        context = ssl.create_default_context(cafile=ca_file)
    except ssl.SSLError:
        raise SettingsError(f"the ca_file {ca_file} has no certificate in the PEM format") from None
    except OSError as error:
        raise SettingsError(f"cannot read the ca_file {ca_file}: {error.strerror}") from None

    # Since Python 3.13, this flag refuses the authorities that the usual openssl commands make.
    if ca_file:
        context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    return context


def failure_of(error: Exception, broker: str) -> Unreachable:
    if isinstance(error, socket.gaierror):
        hint = " (a name in .local needs the package libnss-mdns)" * broker.lower().rstrip(".").endswith(".local")
        return Unreachable(f"no host of that name was found{hint}")
    if isinstance(error, ssl.SSLCertVerificationError):
        return Unreachable(f"its certificate is not trusted: {error.verify_message}")
    if isinstance(error, ssl.SSLError):
        return Unreachable("TLS has broken off: the broker has stopped, or does not use TLS on that port")
    if isinstance(error, socket.timeout):
        return Unreachable("it does not answer")
    if isinstance(error, OSError):
        return Unreachable(error.strerror or "the connection has failed")
    return NotUnderstood("what it sends is not MQTT")


class Connection:
    """With a `will_topic`, the broker says "offline" there when the connection ends."""

    def __init__(self, settings: Settings, client_id: str, will_topic: str | None, is_mqtt_5: bool) -> None:
        self.is_mqtt_5 = is_mqtt_5
        # By the number of a subscription or of a checked message: whether the broker has accepted it.
        self.accepted: dict[int, bool | None] = {}
        self._settings = settings
        self._answer: object = None
        self._received: deque[Message] = deque()
        self._keepalive_seconds = KEEPALIVE_SECONDS
        self._pinged_at = time.monotonic()

        self._client = Client(client_id, is_mqtt_5)
        self._client.on_connect = self._on_connect
        self._client.on_message = self._on_message
        self._client.on_subscribe = self._on_subscribe
        self._client.on_publish = self._on_publish
        try:
            self._log_in(will_topic)
        except Unreachable:
            self.close()
            raise

    def _log_in(self, will_topic: str | None) -> None:
        settings = self._settings
        if settings.user:
            self._client.username_pw_set(settings.user, settings.password)
        if settings.tls:
            self._client.tls_set_context(tls_context(settings.ca_file))
        if will_topic:
            self._client.will_set(will_topic, "offline", qos=1, retain=True)

        # MQTT 3.1.1 gets no session. It would never expire, and so could bring the alerts of last week.
        options: dict[str, object] = {}
        if self.is_mqtt_5:
            properties: Any = Properties(PacketTypes.CONNECT)
            properties.MaximumPacketSize = MAX_PACKET_BYTES
            properties.ReceiveMaximum = MAX_UNANSWERED
            properties.SessionExpiryInterval = SESSION_SECONDS if will_topic else 0
            options = {"clean_start": not will_topic, "properties": properties}

        with self._explained():
            self._client.connect(settings.broker, settings.port, KEEPALIVE_SECONDS, **options)
        self._wait_for_answer()

    def _wait_for_answer(self) -> None:
        end = time.monotonic() + ANSWER_SECONDS
        while self._exchange(1) and self._answer is None:
            if time.monotonic() > end:
                raise Unreachable("it does not answer")

        if self._answer is None:
            raise NotUnderstood("it hangs up: is it an MQTT broker" +
                                ("?" if self._settings.tls else ", and does it need tls=yes?"))
        if number_of(self._answer) in WRONG_VERSION:
            raise NotUnderstood("it speaks neither MQTT 5 nor MQTT 3.1.1")
        if number_of(self._answer) in BAD_LOGIN:
            raise Unreachable("it refuses the user or the password" if self._settings.user else
                              "it wants a user and a password")
        if number_of(self._answer):
            raise Unreachable(f"it answers: {self._answer}")

    def _on_connect(self, client: object, user_data: object, flags: object, reason: object,
                    properties: object = None) -> None:
        self._answer = reason
        self._keepalive_seconds = min(getattr(properties, "ServerKeepAlive", 0) or KEEPALIVE_SECONDS,
                                      KEEPALIVE_SECONDS)

    def _on_subscribe(self, client: object, user_data: object, number: int, reasons: Any, *rest: object) -> None:
        self.accepted[number] = all(number_of(reason) < FIRST_REFUSAL for reason in reasons)

    def _on_publish(self, client: object, user_data: object, number: int, *rest: object) -> None:
        if self.accepted.get(number, False) is None:
            self.accepted[number] = not self._client.is_reading_a_refusal()

    def _on_message(self, client: object, user_data: object, message: Any) -> None:
        self._received.append(Message(message.topic, message.payload, bool(message.retain)))

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """paho raises all kinds of exceptions for packets that it does not understand."""
        try:
            yield
        except Exception as error:
            raise failure_of(error, self._settings.broker) from None

    def _exchange(self, seconds: float, wakeup: Wakeup | None = None) -> bool:
        """Sends what is due, and waits this long for a packet. Returns False if the connection has ended."""
        if not (stream := self._client.socket()):
            return False
        # select() does not see what TLS has already read.
        if isinstance(stream, ssl.SSLSocket) and stream.pending():
            seconds = 0

        with self._explained():
            select.select([stream, wakeup] if wakeup else [stream], [stream] * self._client.want_write(), [], seconds)
            return not (self._client.loop_read() or self._client.loop_write())

    def _keep_alive(self) -> bool:
        """Returns False if the broker has been silent for too long.

        paho would wait for the answer to its ping. That stands in line behind all the messages that have not been
        read yet, so paho drops a connection that is only busy. Here any byte from the broker is a sign of life.
        """
        if time.monotonic() >= self._pinged_at + self._keepalive_seconds / 2:
            self._pinged_at = time.monotonic()
            with self._explained():
                self._client.ping()
        return time.monotonic() < self._client.heard_at + LONGEST_SILENCE_SECONDS

    def subscribe(self, topics: Iterable[str], qos: int = 1, keeps_retain_flag: bool = False) -> int:
        """Returns the number of the subscription. The broker sends what it has retained, even if it did before."""
        options = SubscribeOptions(qos, retainAsPublished=keeps_retain_flag) if self.is_mqtt_5 else qos
        with self._explained():
            return int(self._client.subscribe([(topic, options) for topic in topics])[1] or 0)

    def publish(self, topic: str, payload: str) -> None:
        """The broker keeps it for whoever subscribes later."""
        with self._explained():
            self._client.publish(topic, payload, retain=True)

    def publish_checked(self, topic: str, payload: str, retain: bool) -> int:
        """Returns the number of the message."""
        with self._explained():
            number = int(self._client.publish(topic, payload, qos=1, retain=retain).mid)
        self.accepted[number] = None
        return number

    def receive(self, seconds: float, wakeup: Wakeup | None = None) -> Iterator[Message]:
        """Yields what comes next, if anything does in that time and before the `wakeup`."""
        is_open = self._exchange(seconds, wakeup) and self._keep_alive()
        while self._received:
            yield self._received.popleft()
        if not is_open:
            raise Unreachable("the broker has hung up, or no longer answers")

    def close(self) -> None:
        """This sends no DISCONNECT, because the broker would then discard the will."""
        if stream := self._client.socket():
            stream.close()


def connect_in_any_version(settings: Settings, client_id: str, will_topic: str | None) -> Connection:
    with suppress(NotUnderstood):
        return Connection(settings, client_id, will_topic, is_mqtt_5=True)

    # A broker that is only just starting hangs up too, and MQTT 3.1.1 would erase the session that it has kept.
    # So this first makes sure, under another name, that the broker is there, and then tries MQTT 5 once more.
    Connection(settings, f"try{client_id[3:]}", None, is_mqtt_5=False).close()
    with suppress(NotUnderstood):
        return Connection(settings, client_id, will_topic, is_mqtt_5=True)
    return Connection(settings, client_id, will_topic, is_mqtt_5=False)


def connect(settings: Settings, client_id: str, will_topic: str | None = None) -> Connection:
    try:
        return connect_in_any_version(settings, client_id, will_topic)
    except Unreachable as error:
        raise Unreachable(f"cannot connect to {settings.place}: {error}") from None
