# SPDX-License-Identifier: GPL-2.0
"""Passes commands from the broker to the signs, and their states back. It has one thread."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from typing import NoReturn

from .._display import Display
from .._errors import DisplayError
from .._folder import BASE, NO_DISPLAY, all_folders
from ._connection import Connection, Unreachable
from ._discovery import discovery_messages
from ._host import Host
from ._log import Losses, log
from ._payloads import Refused
from ._settings import Settings
from ._sign import COMMANDS, Sign

# The states are read at this pace, so that a fast counter on a display does not flood Home Assistant's history.
ROUND_SECONDS = 0.5
LONGEST_RETRY_SECONDS = 60
# Only a connection that lasts this long sets the wait between tries back to one second.
STEADY_SECONDS = 10


class Bridge:
    def __init__(self, settings: Settings, host: Host) -> None:
        self._settings, self._host = settings, host
        self._prefix = settings.prefix or host.default_prefix
        self._losses = Losses()
        self._signs: dict[str, Sign] = {}
        # A display that has gone and returned has the same name, but its folder has another inode.
        self._inodes: dict[str, int] = {}
        # For each topic, what the broker should hold, and what it has been sent over this connection.
        self._wanted: dict[str, str] = {}
        self._published: dict[str, str] = {}

    def run(self) -> NoReturn:
        if not all_folders():
            log(NO_DISPLAY)
        try:
            self._keep_connected()
        finally:
            for sign in self._signs.values():
                sign.drop_notices("the bridge has stopped")
            self._losses.report()

    def _keep_connected(self) -> NoReturn:
        retry_seconds, last_cause = 1, ""
        while True:
            try:
                connection = Connection(self._settings, f"max7219{self._host.id}", f"{self._prefix}/status")
            except Unreachable as error:
                if str(error) != last_cause:
                    log(f"{error}; trying again")
                last_cause = str(error)
            else:
                start, last_cause = time.monotonic(), ""
                self._serve_until_lost(connection)
                if time.monotonic() >= start + STEADY_SECONDS:
                    retry_seconds = 1

            end = time.monotonic() + retry_seconds
            while time.monotonic() < end:
                self._tend_signs()
                time.sleep(ROUND_SECONDS)
            retry_seconds = min(2 * retry_seconds, LONGEST_RETRY_SECONDS)

    def _serve_until_lost(self, connection: Connection) -> None:
        log(f"connected to {connection.place}; the topics start with {self._prefix}/")
        self._published.clear()
        self._wanted.pop(f"{self._prefix}/status", None)

        with closing(connection):
            try:
                connection.subscribe([f"{self._prefix}/+/{end}" for end in [*COMMANDS, "status"]])
                self._serve(connection)
            except Unreachable as error:
                log(f"lost the connection to {connection.place}: {error}")

    def _serve(self, connection: Connection) -> NoReturn:
        while True:
            self._tend_signs()
            # At the start this comes last, so that nothing is available before its state is right.
            self._wanted[f"{self._prefix}/status"] = "online"
            self._publish_changes(connection)

            end = time.monotonic() + ROUND_SECONDS
            while (left := end - time.monotonic()) > 0:
                for message in connection.receive(left):
                    self._take(*message)
                    self._publish_changes(connection)

    def _publish_changes(self, connection: Connection) -> None:
        for topic, payload in self._wanted.items():
            if self._published.get(topic) != payload:
                connection.publish(topic, payload)
                self._published[topic] = payload

    @contextmanager
    def _counting_failure(self, name: str) -> Iterator[None]:
        try:
            yield
        except (Refused, DisplayError) as error:
            self._losses.add(f"for {name} dropped: {error}")

    def _take(self, topic: str, payload: bytes, was_stored: bool) -> None:
        name, _, end = topic.removeprefix(f"{self._prefix}/").partition("/")

        if end == "status":
            # A stored "online" for a display that is not here is left from an earlier run. Any other
            # name is that of another device with the same prefix.
            if was_stored and payload == b"online" and name not in self._signs and name.split("-")[0] == BASE:
                self._wanted[topic] = "offline"
        elif was_stored or end not in COMMANDS:
            # A command that the broker has stored is old, and would come again with each connection.
            pass
        elif name not in self._signs:
            self._losses.add("dropped: the topic names no display that is here")
        else:
            with self._counting_failure(name):
                COMMANDS[end](self._signs[name], payload)
            if end.endswith("/set"):
                self._read_states(name)

    def _tend_signs(self) -> None:
        self._find_signs()
        for name, sign in self._signs.items():
            with self._counting_failure(name):
                sign.pass_notices_on()
            self._read_states(name)
        self._losses.report_if_due()

    def _read_states(self, name: str) -> None:
        # If the display has just gone, the next round finds that.
        with suppress(DisplayError):
            for end, payload in {**self._signs[name].states(), "status": "online"}.items():
                self._wanted[f"{self._prefix}/{name}/{end}"] = payload

    def _find_signs(self) -> None:
        inodes = {}
        for folder in all_folders():
            with suppress(OSError):
                inodes[folder.name] = folder.stat().st_ino

        for name in [name for name in self._signs if inodes.get(name) != self._inodes[name]]:
            log(f"{name} has gone")
            self._signs.pop(name).drop_notices("the display has gone")
            self._wanted[f"{self._prefix}/{name}/status"] = "offline"

        for name in sorted(inodes.keys() - self._signs.keys()):
            with suppress(DisplayError):
                display = Display(name)
                self._signs[name] = Sign(display, self._losses)
                self._wanted.update(discovery_messages(display, self._host, self._prefix))
                log(f"{name} takes notices at {self._prefix}/{name}/notice")
        self._inodes = inodes
