# SPDX-License-Identifier: GPL-2.0
"""Turns the driver's error numbers into messages that say what to do."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ._attributes import ALLOWED

REFUSALS = errno.EINVAL, errno.ERANGE, errno.EMSGSIZE, errno.EILSEQ
NO_MATRIX_TEXT = "the running driver is built without CONFIG_MAX7219_MATRIX_TEXT, so a matrix shows only pictures"
NO_POSTS = ("the running driver is built without CONFIG_MAX7219_NOTICES, or is too old for this. "
            "If you have just upgraded, reboot to load the new one")


class DisplayError(OSError):
    """A display is missing, or has refused something. `errno` has the driver's error number."""

    def __str__(self) -> str:
        return str(self.strerror)


def advice(path: Path, number: int) -> str:
    if number == errno.EACCES:
        return f"{path}: permission denied: use sudo, or join the group that owns it"
    if path.name in ALLOWED and (number in REFUSALS or number == errno.ENOENT and path.exists()):
        return f"{path.name} must be {ALLOWED[path.name]}"
    if path.name == "notice" and number == errno.EBUSY:
        return "the queue of notices is full: notify() waits for room"
    if path.name == "post" and number in REFUSALS:
        return f"a post must be {ALLOWED['notice']}"
    if path.name == "post" and number == errno.EBUSY:
        return 'there is no room for another post of that kind: get("posts") lists them'
    if number == errno.EOPNOTSUPP:
        return NO_MATRIX_TEXT
    if number in (errno.ENOENT, errno.ENODEV):
        return f"{path}: the display has gone: was it detached, or its driver removed?"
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
