# SPDX-License-Identifier: GPL-2.0
"""One display as MQTT sees it: the commands that it follows, and the states that it reports."""

from __future__ import annotations

import errno
import subprocess
from collections import deque
from collections.abc import Callable

from .._display import ANCHOR, Display, has_right_to_left
from .._errors import DisplayError
from ._log import Losses
from ._payloads import MAX_TEXT_BYTES, Refused, as_number, as_switch, as_text, as_word

MAX_WAITING = 1000
# The rest of the driver's queue is left to this machine's own programs, which so get their turn in a flood.
MAX_IN_DRIVER = 8

MAX_BRIGHTNESS = 16
MAX_SPEED = 100
LONGEST_STEP_MS = 60000
# Home Assistant refuses a longer state.
MAX_STATE_LENGTH = 255
# This is less than the broker waits for a sign of life.
LONGEST_RUN_SECONDS = 20


def with_lines_that_fit(show: Callable[[str], None], text: str) -> None:
    """If there are more lines than rows, they become one line."""
    try:
        show(text)
    except DisplayError as error:
        if error.errno != errno.ERANGE:
            raise
        show(text.replace("\n", " "))


class Sign:
    def __init__(self, display: Display, losses: Losses) -> None:
        self.display = display
        self._losses = losses
        self._waiting: deque[str] = deque()
        # The last text that was put in another order for the driver: as the driver has it, and as it was sent.
        self._reordered = "", ""

    def states(self) -> dict[str, str]:
        get = self.display.get
        step_ms, message = int(get("scroll_step_ms")), get("message")
        if message == self._reordered[0]:
            message = self._reordered[1]

        return {
            "power": "ON" if get("enable") == "1" else "OFF",
            "brightness": str(1 + max(map(int, get("intensity").split()))),
            "speed": f"{1000 / step_ms if step_ms else 0:.3g}",
            # A broker does not keep an empty payload.
            "text": message.replace(ANCHOR, "")[:MAX_STATE_LENGTH] or " ",
        }

    def set_power(self, payload: bytes) -> None:
        self.display.set(enable=as_switch(payload, "power"))

    def set_brightness(self, payload: bytes) -> None:
        level = as_number(payload, "brightness", MAX_BRIGHTNESS)
        if level:
            self.display.set(intensity=max(round(level), 1) - 1)
        else:
            self.display.set(enable=False)

    def set_speed(self, payload: bytes) -> None:
        speed = as_number(payload, "speed", MAX_SPEED)
        self.display.set(scroll_step_ms=round(min(1000 / speed, LONGEST_STEP_MS)) if speed else 0)

    def set_text(self, payload: bytes) -> None:
        text = self._text_of(payload)
        if has_right_to_left(text):
            self._show_with_max7219ctl("text", text)
            self._reordered = self.display.get("message"), text
        else:
            with_lines_that_fit(self.display.text, text)

    def add_notice(self, payload: bytes) -> None:
        if len(self._waiting) >= MAX_WAITING:
            raise Refused(f"{MAX_WAITING} notices were waiting already")
        has_room = not self._waiting and int(self.display.get("notices")) < MAX_IN_DRIVER
        if text := self._text_of(payload):
            self._waiting.append(text)
        if has_room:
            self.pass_notices_on()

    def dismiss(self, payload: bytes) -> None:
        if as_word(payload) == "all":
            self._waiting.clear()
            for _ in range(int(self.display.get("notices")) - 1):
                self.display.dismiss()
        self.display.dismiss()

    def pass_notices_on(self) -> None:
        while self._waiting and int(self.display.get("notices")) < MAX_IN_DRIVER:
            text = self._waiting.popleft()
            if has_right_to_left(text):
                self._show_with_max7219ctl("notify", text)
            else:
                with_lines_that_fit(self.display.notify, text)

    def drop_notices(self, reason: str) -> None:
        self._losses.add(f"for {self.display.name} dropped: {reason}", len(self._waiting))
        self._waiting.clear()

    def _text_of(self, payload: bytes) -> str:
        text, is_cut = as_text(payload)
        if is_cut:
            self._losses.add(f"for {self.display.name} cut to {MAX_TEXT_BYTES} bytes")
        return text

    def _show_with_max7219ctl(self, command: str, text: str) -> None:
        """That puts Hebrew and Arabic in order, which the Python module cannot. It gets the text as its input."""
        try:
            subprocess.run(["max7219ctl", "-d", self.display.name, command, "--encoding", "UTF-8"], check=True,
                           input=text.replace("\n", " ").encode() + b"\n", stderr=subprocess.DEVNULL,
                           timeout=LONGEST_RUN_SECONDS)
        except (OSError, subprocess.SubprocessError):
            raise Refused("Hebrew and Arabic need max7219ctl, which is missing or has failed") from None


# The ends of the topics that a sign listens to.
COMMANDS = {
    "notice": Sign.add_notice,
    "dismiss": Sign.dismiss,
    "text/set": Sign.set_text,
    "power/set": Sign.set_power,
    "brightness/set": Sign.set_brightness,
    "speed/set": Sign.set_speed,
}
