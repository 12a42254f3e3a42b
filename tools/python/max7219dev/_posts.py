# SPDX-License-Identifier: GPL-2.0
"""Writes posts, and waits for them. `folder` is the display's folder in sysfs."""

from __future__ import annotations

import errno
import os
import re
import select
import signal
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from ._errors import DisplayError, explained
from ._folder import read, write
from ._locks import notices_lock

NAME, NAME_IN_WORDS = re.compile(r"[A-Za-z0-9_-]{1,32}"), "1 to 32 letters, digits, - and _"
QUEUE_LENGTH = 32
# All senders that wait for room wake together. Each pauses less the more places it has missed, so they take turns.
PAUSES_SECONDS = 0.15, 0.1, 0.05


@dataclass
class Words:
    """What is said about a post besides its text. Its times are in seconds."""

    kind: str
    name: str | None = None
    seconds: float | None = None
    life: float | None = None
    bar: float | None = None
    hold: bool = False

    def __post_init__(self) -> None:
        if self.name is not None and not NAME.fullmatch(self.name):
            raise ValueError(f"name must be {NAME_IN_WORDS}")
        if self.seconds is not None and not 0.1 <= self.seconds <= 3600:
            raise ValueError("seconds must be 0.1 to 3600")
        if self.life is not None and not 0.001 <= self.life <= 30 * 24 * 3600:
            raise ValueError("life must be 0.001 seconds to 30 days")
        if self.bar is not None and not 0 <= self.bar <= 100:
            raise ValueError("bar must be 0 to 100")

    def __bytes__(self) -> bytes:
        values = {"name": self.name, "ms": to_ms(self.seconds), "life_ms": to_ms(self.life),
                  "bar": None if self.bar is None else round(self.bar)}
        words = [f"{word}={value}" for word, value in values.items() if value is not None]
        return ",".join([self.kind, *words, *(["hold"] if self.hold else [])]).encode()

    @property
    def is_plain_notice(self) -> bool:
        """Even a driver without the attribute "post" takes such a one."""
        return self == Words("notice", seconds=self.seconds)


def to_ms(seconds: float | None) -> int | None:
    return None if seconds is None else round(1000 * seconds)


def wait_for(path: Path, is_reached: Callable[[bytes], bool]) -> None:
    with explained(path), path.open("rb", buffering=0) as file:
        changes = select.poll()
        changes.register(file, select.POLLPRI)
        while not is_reached(os.pread(file.fileno(), 4096, 0)):
            changes.poll()


def wait_until_ended(folder: Path, ended: int) -> None:
    wait_for(folder / "notices_ended", lambda count: int(count) >= ended)


def wait_until_gone(folder: Path, words: Words) -> None:
    start = f"{words.kind} {words.name}".encode().split()
    wait_for(folder / "posts", lambda lines: all(line.split()[:2] != start for line in lines.splitlines()))


def count_added(folder: Path) -> int:
    """Returns how many notices have ever been added. One may end between the two readings."""
    while True:
        ended, waiting = read(folder / "notices_ended"), read(folder / "notices")
        if ended == read(folder / "notices_ended"):
            return int(ended) + int(waiting)


def write_to_old_driver(folder: Path, text: bytes, ms: int | None) -> None:
    """Such a driver gives a notice its time only through notice_ms. No signal may leave that changed."""
    usual = read(folder / "notice_ms")
    if ms in (None, int(usual)):
        return write(folder / "notice", text)

    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
    try:
        write(folder / "notice_ms", b"%d" % (ms or 0))
        write(folder / "notice", text)
    finally:
        try:
            write(folder / "notice_ms", usual)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, blocked)


def write_post(folder: Path, words: Words, text: bytes) -> None:
    if words.is_plain_notice and not (folder / "post").exists():
        write_to_old_driver(folder, text, to_ms(words.seconds))
    else:
        write(folder / "post", bytes(words) + b" " + text)


def try_notice(folder: Path, words: Words, text: bytes) -> int | None:
    """Returns the value that notices_ended has when the notice is over, or None if there is no room for it."""
    try:
        # The lock keeps another tool's notice from coming before this one has been counted.
        with notices_lock(folder.name):
            write_post(folder, words, text)
            return count_added(folder)
    except DisplayError as error:
        if error.errno != errno.EBUSY:
            raise
    return None


def add_notice(folder: Path, words: Words, text: bytes) -> int:
    """Waits for room if need be. Returns the value that notices_ended has when the notice is over."""
    pauses = iter(PAUSES_SECONDS)
    while (ended := try_notice(folder, words, text)) is None:
        wait_for(folder / "notices", lambda count: int(count) < QUEUE_LENGTH)
        time.sleep(next(pauses, 0))
    return ended
