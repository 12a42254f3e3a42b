# SPDX-License-Identifier: GPL-2.0
"""Remembers what has been set over MQTT. "max7219ctl restore" applies it whenever the display appears."""

from contextlib import suppress
from pathlib import Path

from ._file import replace

FOLDER = Path("/var/lib/max7219-mqtt")


def remember(display: str, attribute: str, value: int) -> None:
    """An SD card wears out, so this writes only a change. It asks the file, which "set --save" may have removed."""
    path, line = FOLDER / f"{display}.{attribute}", b"%d\n" % value
    with suppress(FileNotFoundError):
        if path.read_bytes() == line:
            return

    # Under systemd the folder is there already.
    if not FOLDER.exists():
        FOLDER.mkdir()
    replace(path, line)
