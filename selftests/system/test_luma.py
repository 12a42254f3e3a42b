# SPDX-License-Identifier: GPL-2.0
"""Runs scripts on Debian's luma.led_matrix twice: by luma's own code, and through the driver."""

import atexit
import os
import re
import subprocess
import sys
import unittest
from pathlib import Path

from luma.core import error, legacy
from luma.core.interface.serial import bitbang, noop
from luma.core.legacy.font import CP437_FONT, proportional
from luma.core.render import canvas
from luma.core.virtual import sevensegment, viewport
from luma.led_matrix.device import max7219 as lumas_own

import chips
from max7219dev import Display
from max7219dev.luma import max7219

# luma takes the pin number 0 for no pin, so these are one more than the simulator's.
DIN, CLK, LOAD = 1, 2, 3


class SparePins:
    """Stands in for RPi.GPIO, and drives the pins of the chain that has no driver."""

    OUT, LOW, HIGH = 0, 0, 1

    def __init__(self, length):
        self.control = os.open(chips.SIMULATORS / "spare/control", os.O_WRONLY)
        os.write(self.control, b"fit %d max7219" % length)

    def setup(self, pin, direction):
        pass

    def output(self, pin, level):
        os.write(self.control, b"drive %d %d" % (pin - 1, bool(level)))


def draw_shapes(device):
    with canvas(device) as draw:
        draw.line((0, 0, device.width - 3, device.height - 2), fill="white")
        draw.rectangle((1, 4, 4, 6), outline="white")
        legacy.text(draw, (device.width - 8, 0), "R", fill="white")


def scroll_message(device):
    legacy.show_message(device, "Hi", fill="white", font=proportional(CP437_FONT), scroll_delay=0)


def pan(device):
    view = viewport(device, width=60, height=30)
    with canvas(view) as draw:
        draw.ellipse((0, 0, 59, 29), outline="white")
        draw.text((5, 5), "luma", fill="white")
    for step in range(4):
        view.set_position((5 * step, 3 * step))


def dim_and_hide(device):
    draw_shapes(device)
    for level in 0, 15, 16, 200, 255:
        device.contrast(level)
    device.hide()
    device.show()
    device.clear()


def show_digits(device):
    digits = sevensegment(device)
    digits.text = "12.5 C HELLO-0."
    digits.text[1:3] = "Ab"
    draw_shapes(device)


def record(device, chain, script):
    """Returns what the chips show after each thing that `script` does to `device`."""
    seen = []

    def note():
        seen.append((chips.glow(chain), chips.intensities(chain)))

    def noting(method):
        return lambda *arguments: (method(*arguments), note())

    for name in "display", "contrast", "show", "hide":
        setattr(device, name, noting(getattr(device, name)))
    note()
    script(device)
    return seen


class Test(unittest.TestCase):
    def setUp(self):
        for chain in "matrix", "wall", "digits":
            chips.rebind(chain)

    def tearDown(self):
        atexit._clear()

    def assert_same(self, script, chain, ours, **arguments):
        own = lumas_own(bitbang(SparePins(ours.cascaded), SDA=DIN, SCLK=CLK, CE=LOAD), **arguments)
        expected = record(own, "spare", script)
        self.assertTrue(any(any(map(any, glow)) for glow, _ in expected))
        self.assertEqual(expected, record(ours, chain, script), arguments)

    def test_scripts(self):
        for script in draw_shapes, scroll_message, pan, dim_and_hide:
            arguments = dict(cascaded=4, block_orientation=-90, contrast=40)
            self.assert_same(script, "matrix", max7219(**arguments), **arguments)

    def test_two_rows_at_every_turn(self):
        for rotate, orientation in enumerate((0, 90, -90, 180)):
            arguments = dict(width=16, height=16, rotate=rotate, block_orientation=orientation)
            self.assert_same(draw_shapes, "wall", max7219("front-door", **arguments), **arguments)

    def test_an_upright_strip(self):
        arguments = dict(cascaded=4, rotate=1, blocks_arranged_in_reverse_order=True)
        self.assert_same(draw_shapes, "matrix", max7219(**arguments), **arguments)

    def test_sevensegment(self):
        Display("digits").set(decode=255, test=1, enable=0)
        self.assert_same(show_digits, "digits", max7219("digits"), cascaded=2)

    def test_the_manuals_table_of_orientations(self):
        rows = re.findall(r"^\| (-?\d+).* `(.*)` \| `(.*)` \|$", Path("/recipes/recipes.md").read_text(), re.MULTILINE)
        self.assertEqual(4, len(rows))
        for orientation, *columns in rows:
            for is_reversed, parameters in enumerate(columns):
                wiring, *flags = parameters.removeprefix("wiring=").split(",")
                Display().set(wiring=wiring, chain_reversed=flags == ["chain_reversed"])
                self.assert_same(draw_shapes, "matrix", max7219(), cascaded=4, block_orientation=int(orientation),
                                 blocks_arranged_in_reverse_order=bool(is_reversed))

    def test_the_recipe_ends_dark_and_leaves_the_display_usable(self):
        mounting = dict(wiring="parola", intensity="2", module_order="1 0 3 2", module_turns="0 1 0 0")
        Display().set(**mounting)
        (chips.SIMULATORS / "matrix/control").write_text("clear")
        subprocess.run([sys.executable, "/recipes/blocks/coming-from-luma-1"], check=True)
        self.assertGreater(int((chips.SIMULATORS / "matrix/latches").read_text()), 100)
        self.assertEqual(set(), chips.lit_pixels())
        self.assertEqual(mounting, {setting: Display().get(setting) for setting in mounting})
        Display().text("Hi")
        self.assertNotEqual(set(), chips.lit_pixels())

    def test_mistakes(self):
        self.assertRaisesRegex(TypeError, "leave the serial interface out", max7219, noop())
        self.assertRaisesRegex(TypeError, "leave the serial interface out", max7219, serial_interface=noop())
        self.assertRaisesRegex(error.DeviceDisplayModeError, "16 x 16 pixels", max7219, "front-door", cascaded=4)
        self.assertRaisesRegex(error.DeviceNotFoundError, "no display 'hall'", max7219, "hall")
        self.assertRaisesRegex(error.DeviceDisplayModeError, "has 4 chips", max7219, cascaded=5)
        self.assertRaisesRegex(error.DeviceDisplayModeError, "has digits", max7219, "digits", block_orientation=90)
