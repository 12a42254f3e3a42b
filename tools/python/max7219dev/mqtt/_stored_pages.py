# SPDX-License-Identifier: GPL-2.0
"""Tells new retained pages from old ones. The broker sends all of them again after each subscription."""

from __future__ import annotations

import time

from ._connection import Message

MAX_KNOWN = 256
# Those that the broker still has come within this time.
REPEAT_SECONDS = 30


class StoredPages:
    """A page that the display has had must not return, because it may have been removed or have ended since."""

    def __init__(self) -> None:
        # For each topic, a hash of the payload that the broker has retained.
        self._known: dict[str, int] = {}
        self._to_be_repeated: set[str] = set()
        self._subscribed_at = 0.0

    def expect_repeats(self) -> None:
        self._to_be_repeated, self._subscribed_at = set(self._known), time.monotonic()

    def is_news(self, message: Message, is_mqtt_5: bool) -> bool:
        is_repeat = message.is_retained and self._is_repeat(message)

        # In MQTT 3.1.1, a new message does not tell whether it is retained.
        if message.is_retained or not is_mqtt_5:
            self._known.pop(message.topic, None)
            self._known[message.topic] = hash(message.payload)
        if len(self._known) > MAX_KNOWN:
            del self._known[next(iter(self._known))]
        return not is_repeat

    def _is_repeat(self, message: Message) -> bool:
        """Only the first for each topic can be one. A sender may well publish the same again, to renew its life."""
        is_expected = message.topic in self._to_be_repeated and time.monotonic() < self._subscribed_at + REPEAT_SECONDS
        self._to_be_repeated.discard(message.topic)
        return is_expected and self._known.get(message.topic) == hash(message.payload)
