# SPDX-License-Identifier: GPL-2.0
"""A thread for each display, so that one which is slow or stuck holds up nothing else."""

from __future__ import annotations

import os
import select
import threading
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from .._errors import DisplayError
from ._commands import Command
from ._discovery import Model
from ._inbox import Inbox
from ._log import Losses, log
from ._payloads import Refused
from ._sign import Sign
from ._wakeup import Wakeup

# The states are read at this pace, so that a fast counter on a display does not flood Home Assistant's history.
ROUND_SECONDS = 0.5
STUCK_SECONDS = 10
# udev gives a new display its permissions a moment after it has appeared.
PERMISSION_SECONDS = 10


class Worker:
    """The connection's thread calls the public methods. It is told of new `states` through `has_news`."""

    def __init__(self, name: str, losses: Losses, has_news: Wakeup) -> None:
        self.name = name
        # Both are empty until the display has answered. They are replaced, and never changed in place.
        self.model: Model | None = None
        self.states: dict[str, str] = {}

        self._losses, self._has_news = losses, has_news
        self._inbox, self._has_work = Inbox(), Wakeup()
        self._sign: Sign | None = None
        self._is_stopped = self._was_stuck = False
        self._alive_at = time.monotonic()
        threading.Thread(target=self._run_or_exit, name=name, daemon=True).start()

    def give(self, command: Command) -> None:
        self._inbox.put(command)
        self._has_work.send()

    def stop(self, reason: str) -> None:
        self._is_stopped = True
        self._has_work.send()
        self._losses.add(f"for {self.name} dropped: {reason}",
                         len(self._inbox) + (len(self._sign.notices) if self._sign else 0))

    def log_if_stuck(self) -> None:
        is_stuck = time.monotonic() > self._alive_at + STUCK_SECONDS
        if is_stuck != self._was_stuck:
            log(f"{self.name} has not answered for {STUCK_SECONDS} seconds; its commands wait" if is_stuck else
                f"{self.name} answers again")
        self._was_stuck = is_stuck

    def _run_or_exit(self) -> None:
        """After a bug, systemd starts the bridge again. That is better than a display that is deaf for good."""
        try:
            self._run()
        except Exception:
            traceback.print_exc()
            os._exit(1)

    def _run(self) -> None:
        while not self._is_stopped:
            # If the display has just gone, the bridge soon stops this.
            with suppress(DisplayError):
                self._sign = self._sign or Sign(self.name, self._losses)
                self._wait_for_permission(self._sign)
                display = self._sign.display
                self.model = Model(self.name, display.is_matrix, display.width, display.height, display.has("post"))
                self._serve(self._sign)
            time.sleep(ROUND_SECONDS)

    def _wait_for_permission(self, sign: Sign) -> None:
        end = time.monotonic() + PERMISSION_SECONDS
        while not sign.display.may_be_written() and time.monotonic() < end:
            self._alive_at = time.monotonic()
            time.sleep(0.05)

    @contextmanager
    def _counting_failure(self) -> Iterator[None]:
        try:
            yield
        except (Refused, DisplayError) as error:
            self._losses.add(f"for {self.name} dropped: {error}")

    def _serve(self, sign: Sign) -> None:
        next_round = 0.0
        while not self._is_stopped:
            self._alive_at = time.monotonic()
            self._has_work.take()
            if command := self._inbox.take():
                with self._counting_failure():
                    sign.follow(command)
                if self._inbox and time.monotonic() < next_round:
                    continue

            if time.monotonic() >= next_round:
                next_round = time.monotonic() + ROUND_SECONDS
                sign.notices.drop_those_whose_life_has_ended()
            with self._watching_for_room(sign) as events:
                with self._counting_failure():
                    sign.notices.pass_on()
                self._report(sign)
                if not self._inbox:
                    events.poll(1000 * max(next_round - time.monotonic(), 0))

    @contextmanager
    def _watching_for_room(self, sign: Sign) -> Iterator[select.poll]:
        """A local program may be waiting for room too, so the bridge must learn of a free place at once."""
        events = select.poll()
        events.register(self._has_work, select.POLLIN)
        if not sign.notices:
            yield events
            return

        with sign.display.open_attribute("notices") as notices:
            events.register(notices, select.POLLPRI)
            yield events

    def _report(self, sign: Sign) -> None:
        states = sign.states.read(len(sign.notices))
        if states != self.states:
            self.states = states
            self._has_news.send()
