# SPDX-License-Identifier: GPL-2.0
"""Finds out what the broker will not do for the bridge, and puts that into words."""

from __future__ import annotations

import time
from dataclasses import dataclass

from ._connection import ANSWER_SECONDS, Connection, Message
from ._discovery import HOME_ASSISTANT

# A message that has been answered and has not come back is missed after so long without any other.
QUIET_SECONDS = 3

ONLY_MQTT_3 = "the broker speaks only MQTT 3.1.1, so notices and alerts are lost while the bridge is not connected"


@dataclass
class Probe:
    """A message that tests the topics below `area`."""

    area: str
    topic: str
    number: int
    must_come_back: bool


class AccessCheck:
    """Most brokers take every subscription, and then withhold what their access list denies. Before MQTT 5 they do
    not refuse a message either. So the bridge subscribes to a message of its own, and looks whether that comes back.
    """

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._probes: list[Probe] = []
        self._areas: set[str] = set()
        self._busy_at = self._sent_at = time.monotonic()

    @property
    def is_done(self) -> bool:
        return not self._probes

    def publish(self, area: str, topic: str, payload: str, retain: bool = True) -> None:
        """The first message for each area is the one that is checked."""
        if area in self._areas:
            return self._connection.publish(topic, payload)

        # The bridge need not read Home Assistant's topics.
        must_come_back = area != HOME_ASSISTANT or not self._connection.is_mqtt_5
        if must_come_back:
            self._connection.subscribe([topic], qos=0)
        self._probes.append(Probe(area, topic, self._connection.publish_checked(topic, payload, retain),
                                  must_come_back))
        self._areas.add(area)
        self._busy_at = self._sent_at = time.monotonic()

    def hear(self, message: Message) -> None:
        self._busy_at = time.monotonic()
        for probe in self._probes:
            if probe.topic == message.topic and not message.is_retained:
                probe.must_come_back = False

    def take_denials(self) -> list[str]:
        """Returns a line for each area that has been found to be denied since the last call."""
        denials = []
        for probe in self._probes.copy():
            is_accepted = self._connection.accepted[probe.number]
            if is_accepted is None:
                self._busy_at = time.monotonic()

            deadline = min(self._busy_at + QUIET_SECONDS, self._sent_at + ANSWER_SECONDS)
            if is_accepted and not probe.must_come_back:
                self._probes.remove(probe)
            elif is_accepted is False or time.monotonic() >= deadline:
                self._probes.remove(probe)
                denials.append(self._denial(probe.area, "write" if is_accepted is False else
                                            "read" if self._connection.is_mqtt_5 else "read or to write"))
        return denials

    @staticmethod
    def _denial(area: str, right: str) -> str:
        harm = "Home Assistant may not find the displays" if area == HOME_ASSISTANT else "the bridge may not work"
        return f"the broker's access list denies this user the right to {right} {area}/#, so {harm}: allow it there"
