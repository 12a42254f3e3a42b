# SPDX-License-Identifier: GPL-2.0
"""Reads what the bridge reports of a display."""

from __future__ import annotations

import math
import re
import time

from .._display import ANCHOR
from ._writer import Writer

# Home Assistant refuses a longer state.
MAX_STATE_LENGTH = 255
# Home Assistant records each change of a state. So text in which only the values change is held back this long.
VALUES_SECONDS = 60

# A value is a number with all the blanks and signs around and within it. So a blinking colon changes only a value.
VALUE = re.compile(r"[\s.,:'+−-]*\d[\d\s.,:'+−-]*")


def without_values(text: str) -> str:
    return VALUE.sub("0", text)


class States:
    def __init__(self, display: Writer) -> None:
        self._display = display
        self._text, self._text_changed_at = "", -math.inf
        # The last text that came by MQTT: as it was sent, and in the driver's order.
        self._sent, self._sent_in_driver = "", ""

    def expect_text(self, sent: str, in_driver: str) -> None:
        """Text that came by MQTT is reported at once, and in the order in which it was sent."""
        self._sent, self._sent_in_driver = sent, in_driver
        self._text_changed_at = -math.inf

    def _read_text(self) -> str:
        message = self._display.get("message")
        text = (self._sent if message == self._sent_in_driver else message).replace(ANCHOR, "")[:MAX_STATE_LENGTH]

        is_due = time.monotonic() >= self._text_changed_at + VALUES_SECONDS
        if text != self._text and (is_due or without_values(text) != without_values(self._text)):
            self._text, self._text_changed_at = text, time.monotonic()
        return self._text

    def read(self, notices_in_bridge: int) -> dict[str, str]:
        """Returns the payload for each end of a topic."""
        get = self._display.get
        step_ms = int(get("scroll_step_ms"))
        states = {
            "power": "ON" if get("enable") == "1" else "OFF",
            "brightness": str(1 + max(map(int, get("intensity").split()))),
            "speed": f"{1000 / step_ms if step_ms else 0:.3g}",
            # A broker does not keep an empty payload.
            "text": self._read_text() or " ",
        }

        if self._display.has("page_ms"):
            states["page_time"] = f"{int(get('page_ms')) / 1000:.7g}"
        if self._display.has("notices"):
            states["notices"] = str(int(get("notices")) + notices_in_bridge)
        return states
