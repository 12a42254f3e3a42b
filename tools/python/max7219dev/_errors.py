# SPDX-License-Identifier: GPL-2.0
"""Turns the driver's error numbers into messages that say what to do."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

SWITCH = "0 or 1"

# What may be written to each attribute. The driver decides that; these words only explain it.
ALLOWED = {
    "message": "text of under 4096 bytes, with at most one line for each row",
    "digits": "text that fits the display",
    "enable": SWITCH,
    "test": SWITCH,
    "intensity": "0 to 15, or one such number for each chip",
    "blink_ms": "0, or 50 to 60000",
    "invert": SWITCH,
    "font": 'a name from "max7219ctl font list" that is no higher than the display',
    "align": "left, center or right",
    "scroll_mode": "loop, bounce or once",
    "scroll_direction": "left or right",
    "scroll_restart": "auto, always or never",
    "scroll_step_ms": "0, or 10 to 60000",
    "scroll_pause_ms": "0 to 60000",
    "fold_dots": SWITCH,
    "decode": "a mask from 0 to 0xff, but only 0 with unusual segment_bits",
    "scan_limit": "0 to 7",
    "refresh_ms": "0, or 100 to 3600000",
    "chain_reversed": SWITCH,
    "digits_reversed": SWITCH,
    "wiring": "fc16, generic, parola, icstation, or a name such as dr0cr0rr1",
    "serpentine": SWITCH,
    "rotation": "0 or 180",
    "segment_bits": "the numbers 0 to 7 in any order, while decode is 0",
    "digit_lines": "a different number from 0 to 7 for each digit of a chip",
    "module_order": "the numbers of all chips in any order, counted from 0",
    "module_turns": "a number from 0 to 3 for each chip",
}

REFUSALS = errno.EINVAL, errno.ERANGE, errno.EMSGSIZE, errno.EILSEQ


class DisplayError(OSError):
    """A display is missing, or has refused something. `errno` has the driver's error number."""

    def __str__(self) -> str:
        return str(self.strerror)


def advice(path: Path, number: int) -> str:
    if number == errno.EACCES:
        return f"{path}: permission denied: use sudo, or join the group that owns it"
    if path.name in ALLOWED and (number in REFUSALS or number == errno.ENOENT and path.exists()):
        return f"{path.name} must be {ALLOWED[path.name]}"
    if number in (errno.ENOENT, errno.ENODEV):
        return f"{path}: the display has gone: was its driver or its overlay removed?"
    return f'{path}: {os.strerror(number)}; "dmesg | grep max7219" may tell why'


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Raises a DisplayError in place of any error in using `path`."""
    try:
        yield
    except DisplayError:
        raise
    except OSError as error:
        number = error.errno or errno.EIO
        raise DisplayError(number, advice(path, number)) from None
