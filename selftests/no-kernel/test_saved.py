# SPDX-License-Identifier: GPL-2.0
"""The files in /etc/max7219/, which max7219ctl and the bridge each read with code of their own."""

import shutil
from unittest import mock

from max7219dev.mqtt import _file
from max7219dev.mqtt._settings import SettingsError
from mock_root import DIGITS, InMockRoot

REFUSED = object()

# Each is the text after "message=", and the value that it stands for.
VALUES = [
    ("a", "a"), ("  a b  ", "a b"), ("a=b", "a=b"), ("Küche", "Küche"), ("", ""), (" # none", ""),
    ("a#b", "a#b"), ("#a", "#a"), ("a #b", "a"), ("a\t#b", "a"),
    ("'a #b' # c", "a #b"), ('"a #b"#c', '"a #b"#c'), ('a "b #c"', 'a "b'), ("' a'", " a"), ('""', ""),
    (r'"a\"b\\c\x"', r'a"b\c\x'), (r"'a\n'", r"a\n"), (r'"a\nb"', "a\nb"), (r'"a\rb"', "a\rb"),
    ("'a", "'a"), ('"a"b', '"a"b'), ("'a' 'b'", "a' 'b"), ('"', '"'), ("a=b'", "a=b'"),
]

# Each is a whole file, and the value that it gives "message": None if it gives none.
CASES = [(f"message={text}\n".encode(), value) for text, value in VALUES] + [
    (b"", None), (b" \t\n\n", None), (b"#message=a\n", None), (b"  # message=a\n", None),
    (b"message=a", "a"), (b"\t message \t= a\n", "a"), (b"# K\xfcche\nmessage=a\n", "a"),
    (b"message\n", REFUSED), (b"message # = a\n", REFUSED),
] + [
    (f"# The hall{end}{end}message = 'é #1' # new{end}".encode(encoding), "é #1")
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be") for end in ("\n", "\r\n", "\r")
]


class Readers(InMockRoot):
    def setUp(self):
        super().setUp()
        self.path = self.root / "etc/max7219/settings/max7219.conf"
        self.path.parent.mkdir(parents=True)

    def check(self, read):
        for content, value in CASES:
            with self.subTest(content):
                self.path.write_bytes(content)
                self.assertEqual(read(), value)

    def test_max7219ctl(self):
        written = self.record(self.add_display(DIGITS) / "message")

        def read():
            status, said = self.shell("max7219ctl restore")
            if status:
                self.assertIn("max7219.conf:1: ", said)
                return REFUSED
            # The tool writes an empty value as a newline.
            return {"": None, "\n": ""}.get(value := written().decode(), value)

        self.check(read)

    def test_the_bridge(self):
        def read():
            try:
                return _file.values_in(_file.read_lines()).get("message")
            except SettingsError as error:
                self.assertIn("max7219.conf:1: ", str(error))
                return REFUSED

        with mock.patch.multiple(_file, PATH=self.path, check=mock.DEFAULT):
            self.check(read)


class Changes(InMockRoot):
    def test_settings_can_be_forgotten_even_if_the_display_has_gone(self):
        display = self.add_display(DIGITS, "max7219-hall")
        self.succeeds("max7219ctl set --save intensity=1 align=right blink_ms=100")
        self.refuses("max7219ctl forget align font", 1, "font is not saved")
        self.succeeds("max7219ctl forget align")
        shutil.rmtree(display)
        self.succeeds("max7219ctl -d hall forget blink_ms")
        self.assertEqual(self.succeeds("max7219ctl -d hall saved"),
                         "./etc/max7219/settings/max7219-hall.conf:\n  intensity=1")

        self.refuses("max7219ctl -d ../chains forget", 1, "no setting is saved")
        self.succeeds("max7219ctl forget")
        self.assertEqual(self.succeeds("max7219ctl saved"), "Nothing is saved.")

    def test_programs_that_save_at_once_lose_nothing(self):
        settings = ["align=right", "blink_ms=0", "enable=1", "intensity=1", "scroll_pause_ms=5", "test=0"]
        self.add_display(DIGITS)
        self.succeeds(" ".join(f"max7219ctl set --save {setting} &" for setting in settings) + " wait")
        self.assertEqual(sorted((self.root / "etc/max7219/settings/max7219.conf").read_text().split()), settings)
