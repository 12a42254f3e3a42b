# SPDX-License-Identifier: GPL-2.0
"""The bridge's log, which systemd puts in the journal."""

from __future__ import annotations

import math
import sys
import threading
import time
from collections import Counter

SECONDS_BETWEEN_REPORTS = 5
# A cause may name an unknown key, so a flood can have any number of them.
MAX_CAUSES = 50


def log(line: str) -> None:
    sys.stderr.write(f"{line}\n")
    sys.stderr.flush()


class Losses:
    """Counts the messages that could not be followed, so that a flood of them does not flood the log too."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._counts: Counter[str] = Counter()
        self._reported_at = -math.inf

    def add(self, what_happened: str, count: int = 1) -> None:
        with self._lock:
            if what_happened not in self._counts and len(self._counts) >= MAX_CAUSES:
                what_happened = "dropped or cut for yet other causes"
            if count:
                self._counts[what_happened] += count

    def report(self) -> None:
        with self._lock:
            counts, self._counts = self._counts, Counter()
        for what_happened, count in counts.items():
            log(f"{count} {'message' if count == 1 else 'messages'} {what_happened}")

    def report_if_due(self) -> None:
        if self._counts and time.monotonic() >= self._reported_at + SECONDS_BETWEEN_REPORTS:
            self._reported_at = time.monotonic()
            self.report()
