# SPDX-License-Identifier: GPL-2.0
"""Lets the Python tests look at the simulated chips."""

from pathlib import Path

SIMULATORS = Path("/sys/kernel/debug/max7219-sim")
DRIVER = Path("/sys/bus/platform/drivers/max7219")
INTENSITY = 10


def rebind(chain):
    """Gives the display on that chain its default settings."""
    for action in "unbind", "bind":
        (DRIVER / action).write_text(f"display-{chain}")


def read_chips(chain, name):
    """Returns the bytes of each chip, starting nearest the host."""
    assert (SIMULATORS / chain / "first_fault").read_text() == ""
    return [bytes.fromhex(line) for line in (SIMULATORS / chain / name).read_text().splitlines()]


def glow(chain):
    return read_chips(chain, "glow")


def intensities(chain):
    return [registers[INTENSITY] for registers in read_chips(chain, "registers")]


def lit_pixels():
    """Returns the (x, y) that are lit on the row of four FC-16 matrices."""
    return {(8 * module + x, y) for module, rows in enumerate(reversed(glow("matrix")))
            for y in range(8) for x in range(8) if rows[y] & 0x80 >> x}
