# SPDX-License-Identifier: GPL-2.0
"""Finds the sysfs folders of displays, and reads and writes the files in them."""

from __future__ import annotations

import errno
import os
from pathlib import Path

from ._errors import DisplayError, explained

CLASS = Path("/sys/class/misc")
BASE = "max7219"
NO_DISPLAY = ('no display. To make one, run "sudo max7219ctl setup". If it has a line in config.txt: '
              'is the overlay loaded? "max7219ctl status" tells.')


def all_folders() -> list[Path]:
    return sorted(CLASS.glob(f"{BASE}*"))


def find_folder(name: str | int | os.PathLike[str] | None) -> Path:
    folders = {folder.name: folder for folder in all_folders()}
    if not folders:
        raise DisplayError(errno.ENODEV, NO_DISPLAY)
    if name is None and len(folders) == 1:
        return folders.popitem()[1]

    wanted = BASE if name is None else Path(str(name)).name
    for device in wanted, f"{BASE}-{wanted}":
        if device in folders:
            return folders[device]

    problem = "there are several displays" if name is None else f"no display {wanted!r}"
    raise DisplayError(errno.ENODEV, f"{problem}: give Display() one of {', '.join(folders)}")


def read(path: Path) -> bytes:
    with explained(path):
        return path.read_bytes()


def write(path: Path, data: bytes) -> None:
    """The driver takes each write() to an attribute as one whole value, so this uses no buffer."""
    with explained(path):
        file = os.open(path, os.O_WRONLY)
        try:
            while data:
                data = data[os.write(file, data):]
        finally:
            os.close(file)
