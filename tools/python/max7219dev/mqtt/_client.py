# SPDX-License-Identifier: GPL-2.0
"""Adapts the client of paho-mqtt 1.6 and 2. This is all that uses what paho does not document."""

from __future__ import annotations

import time
from typing import Any

import paho.mqtt.client as mqtt
from paho.mqtt.packettypes import PacketTypes
from paho.mqtt.properties import Properties, VariableByteIntegers

# paho holds a whole packet in memory. A broker of MQTT 5 is asked to send no larger one than this.
MAX_PACKET_BYTES = 2 << 20
# An answer with this number or a higher one is a refusal.
FIRST_REFUSAL = 0x80

unpack_properties: Any = Properties.unpack


def unpack_only_those_of_connack(properties: Any, packet: bytes) -> Any:
    """paho refuses some properties that brokers pass on, such as one with a byte-order mark.

    That message would end the connection, come again with the next, and so block all behind it.
    """
    if properties.packetType == PacketTypes.CONNACK:
        return unpack_properties(properties, packet)

    size, size_of_size = VariableByteIntegers.decode(packet)
    return properties, size_of_size + size


setattr(Properties, "unpack", unpack_only_those_of_connack)


def number_of(reason: Any) -> int:
    """paho gives an object, but version 1.6 sometimes a plain number."""
    return int(getattr(reason, "value", reason))


class Client(mqtt.Client):  # type: ignore[misc]
    def __init__(self, client_id: str, is_mqtt_5: bool) -> None:
        # Since version 2, paho must be told which form of callbacks it gets. Ours fit both.
        versions = getattr(mqtt, "CallbackAPIVersion", None)
        options: dict[str, Any] = {"callback_api_version": versions.VERSION2} if versions else {}

        super().__init__(client_id=client_id, protocol=mqtt.MQTTv5 if is_mqtt_5 else mqtt.MQTTv311, **options)
        self.heard_at = time.monotonic()

    def _sock_recv(self, size: int) -> bytes:
        """A broker of MQTT 3.1.1 sends packets of any size. Only the start of a large one is kept."""
        del self._in_packet["packet"][MAX_PACKET_BYTES:]
        data = bytes(super()._sock_recv(min(size, 1 << 16)))
        self.heard_at = time.monotonic()
        return data

    def ping(self) -> None:
        self._send_pingreq()

    def is_reading_a_refusal(self) -> bool:
        """For the callback on_publish, to which paho 1.6 does not pass the broker's answer."""
        return bool(self._in_packet["command"] == mqtt.PUBACK and
                    max(self._in_packet["packet"][2:3], default=0) >= FIRST_REFUSAL)
