# SPDX-License-Identifier: GPL-2.0
"""Between an upgrade and the next boot, the tools meet a driver that has notices, but no other posts."""

import os
import signal
from unittest import mock

from max7219dev import Display, DisplayError, _folder, _posts
from mock_root import MATRIX, InMockRoot

OLD = MATRIX | {"notice": "", "notice_ms": 3000, "notices": 0, "notices_ended": 0, "scroll_step_ms": 50}


class OldDriver(InMockRoot):
    def setUp(self):
        super().setUp()
        self.folder = self.add_display(OLD, "max7219-mock")
        patch = mock.patch.object(_folder, "CLASS", self.folder.parent)
        patch.start()
        self.addCleanup(patch.stop)

    def test_max7219ctl_notifies_and_puts_the_time_back(self):
        written = self.record(self.folder / "notice")
        self.succeeds("max7219ctl notify --for 5s Door; max7219ctl notify --dismiss")
        self.assertEqual(written(), b"Door\n")
        self.assertEqual((self.folder / "notice_ms").read_text(), "3000\n")

    def test_show_draws_a_notice(self):
        (self.folder / "frame").write_bytes(bytes(32))
        dark = self.succeeds("max7219ctl show")
        (self.folder / "notices").write_text("1\n")
        (self.folder / "notice").write_text("Door\n")
        self.assertNotEqual(self.succeeds("max7219ctl show"), dark)

    def test_what_is_new_says_to_reboot(self):
        for command in ("page a 1", "page", "alert 1", "notify --name a 1", "notify --bar 5 1", "notify --life 1m 1",
                        "set page_ms=0", "set fit=1"):
            self.refuses(f"max7219ctl {command}", 1, "reboot")

        display = Display()
        for call in (lambda: display.page("a", 1), lambda: display.alert(1), lambda: display.notify(1, name="a"),
                     display.remove, lambda: display.set(fit=True)):
            self.assertRaisesRegex(DisplayError, "reboot", call)

    def test_a_signal_reaches_python_only_when_the_time_is_back(self):
        seen = []
        usual = signal.signal(signal.SIGTERM, lambda *_: seen.append((self.folder / "notice_ms").read_text()))
        self.addCleanup(signal.signal, signal.SIGTERM, usual)

        def write_and_signal(path, data):
            _folder.write(path, data)
            if path.name == "notice":
                seen.append((self.folder / "notice_ms").read_text())
                os.kill(os.getpid(), signal.SIGTERM)

        with mock.patch.object(_posts, "write", write_and_signal):
            Display().notify("Door", seconds=5)
        self.assertEqual(seen, ["5000\n", "3000\n"])
