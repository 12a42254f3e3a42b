# SPDX-License-Identifier: GPL-2.0
"""Lets one thread end the wait of another, which is in select() or poll()."""

import os


class Wakeup:
    def __init__(self) -> None:
        reading, writing = os.pipe2(os.O_NONBLOCK | os.O_CLOEXEC)
        self._reading, self._writing = open(reading, "rb", buffering=0), open(writing, "wb", buffering=0)

    def fileno(self) -> int:
        return self._reading.fileno()

    def send(self) -> None:
        # If the pipe is full this writes nothing, but then its reader is woken anyway.
        self._writing.write(b".")

    def take(self) -> bool:
        """Returns whether one has been sent since the last call."""
        return bool(self._reading.read(1 << 16))
