# SPDX-License-Identifier: GPL-2.0
"""Gives each test a folder that stands in for /, with displays that are made of plain files.

The max7219ctl of these tests is built to look for /sys, /etc and /lib in its working folder.
"""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SAMPLES = Path(os.environ["SAMPLES"])
FRAME_BYTES = 32

MATRIX = {"type": "matrix", "chips": 4, "width": 32, "height": 8, "font": "normal"}
DIGITS = {"type": "7-segment", "chips": 1, "width": 8, "height": 1}
SETTINGS = {"message": "", "frame": "", "intensity": 7, "align": "left", "blink_ms": 0, "enable": 1, "test": 0,
            "scroll_pause_ms": 0}


def picture_of(frame):
    """Returns rows of '#' and '.', each with a '|' after it. What is dark at the right and the bottom is left out."""
    rows = (f"{int.from_bytes(frame[at:at + 4], 'big'):032b}".rstrip("0") for at in range(0, len(frame), 4))
    picture = "|".join(rows).rstrip("|").replace("1", "#").replace("0", ".")
    return picture and picture + "|"


class InMockRoot(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        for name in "lib", "run", "sys/class/misc":
            (self.root / name).mkdir(parents=True)
        for name in "images", "fonts":
            (self.root / name).symlink_to(SAMPLES / name)

    def add_display(self, kind, name="max7219"):
        folder = self.root / "sys/class/misc" / name
        folder.mkdir()
        for attribute, value in (kind | SETTINGS).items():
            (folder / attribute).write_text(f"{value}\n")
        return folder

    def record(self, attribute):
        """Returns a function that gives all that has been written to the attribute since its last call."""
        attribute.unlink()
        os.mkfifo(attribute)
        pipe = open(os.open(attribute, os.O_RDWR | os.O_NONBLOCK), "rb", buffering=0)
        self.addCleanup(pipe.close)
        return lambda: pipe.read(1 << 16) or b""

    def shell(self, command, data=b""):
        """Returns the status of the command line, and what it has printed on either output."""
        result = subprocess.run(["bash", "-c", command], cwd=self.root, input=data, stdout=subprocess.PIPE,
                                stderr=subprocess.STDOUT)
        return result.returncode, result.stdout.decode(errors="replace").rstrip("\n")

    def succeeds(self, command, data=b""):
        status, said = self.shell(command, data)
        self.assertEqual(status, 0, f"{command}: {said}")
        return said

    def refuses(self, command, expected_status, words, data=b""):
        status, said = self.shell(command, data)
        self.assertIn(words, said, command)
        self.assertEqual(status, expected_status, command)
