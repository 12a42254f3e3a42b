# SPDX-License-Identifier: GPL-2.0
"""Runs the workloads through Debian's luma.led_matrix, in a guest where a nanosecond is an instruction."""

import atexit
import random
import time
from collections.abc import Callable

from luma.core.interface.serial import bitbang, noop, spi
from luma.core.legacy import text
from luma.core.render import canvas
from luma.core.virtual import sevensegment, viewport
from luma.led_matrix.device import max7219
from PIL import Image

DIN, CLK, LOAD = 1, 2, 3
UPDATES = 10

# Prepares a workload on a device, and returns the function that makes its update number N.
Workload = Callable[[max7219], Callable[[int], object]]


class Pins:
    """Stands in for the parts of RPi.GPIO that luma uses, and counts the writes."""

    OUT, LOW, HIGH = 0, 0, 1

    def __init__(self) -> None:
        self.clocks = self.writes = 0

    def setup(self, pin: int, direction: int) -> None:
        pass

    def output(self, pin: int, level: int) -> None:
        self.writes += 1
        self.clocks += pin == CLK and bool(level)


def full_frames(device: max7219) -> Callable[[int], object]:
    images = [Image.frombytes("1", device.size, random.Random(seed).randbytes(device.width)) for seed in range(UPDATES)]
    return lambda update: device.display(images[update])


def counter(device: max7219) -> Callable[[int], object]:
    digits = sevensegment(device)
    return lambda update: setattr(digits, "text", str(12345600 + update))


def scroll_steps(device: max7219) -> Callable[[int], object]:
    """This is how luma's show_message() scrolls."""
    view = viewport(device, width=8 * 40, height=8)
    with canvas(view) as draw:
        text(draw, (0, 0), "0123456789" * 4, fill="white")
    return lambda update: view.set_position((update, 0))


def prepare(workload: Workload, chips: int, serial: object) -> Callable[[int], object]:
    """The first update is left out, because Python and Pillow load things for it."""
    update = workload(max7219(serial, cascaded=chips))
    update(0)
    return update


def measure(name: str, chips: int, workload: Workload) -> None:
    for way, bus in ("luma", 0), ("luma on SPI", 1):
        update = prepare(workload, chips, spi(port=bus, device=0, gpio=noop()))
        start = time.monotonic_ns()
        for number in range(UPDATES):
            update(number)
        print(f"result\t{name}\t{way}\t{(time.monotonic_ns() - start) / UPDATES}")

    pins = Pins()
    update = prepare(workload, chips, bitbang(pins, SDA=DIN, SCLK=CLK, CE=LOAD))
    pins.clocks = pins.writes = 0
    update(1)
    print(f"result\t{name}\tluma clocks\t{pins.clocks}")
    print(f"result\t{name}\tluma pin writes\t{pins.writes}")


def main() -> None:
    measure("full frame, 1 chip", 1, full_frames)
    for chips in 4, 40:
        measure(f"full frame, {chips} chips", chips, full_frames)
    measure("8-digit counter", 1, counter)
    measure("scroll step, 40 characters", 4, scroll_steps)

    # At exit, luma would clear each device once more.
    atexit._clear()


if __name__ == "__main__":
    main()
