# SPDX-License-Identifier: GPL-2.0
"""Counts the clock pulses and pin writes that Debian's luma.led_matrix makes, on fake GPIOs."""

import random
from typing import Callable

from luma.core.interface.serial import bitbang
from luma.core.virtual import sevensegment
from luma.led_matrix.device import max7219
from PIL import Image

DIN, CLK, LOAD = range(3)
UPDATES = 10


class Pins:
    """Stands in for the parts of RPi.GPIO that luma uses, and counts the writes."""

    OUT, LOW, HIGH = 0, 0, 1

    def __init__(self) -> None:
        self.clocks = self.writes = 0

    def setup(self, pin: int, direction: int) -> None:
        pass

    def cleanup(self, pins: object = None) -> None:
        pass

    def output(self, pin: int, level: int) -> None:
        self.writes += 1
        self.clocks += pin == CLK and bool(level)


def random_image(chips: int, seed: int) -> Image.Image:
    return Image.frombytes("1", (8 * chips, 8), random.Random(seed).randbytes(8 * chips))


def full_frame(device: max7219, update: int) -> None:
    device.display(random_image(device.cascaded, update))


def same_frame(device: max7219, update: int) -> None:
    full_frame(device, 0)


def one_pixel(device: max7219, update: int) -> None:
    image = random_image(device.cascaded, 0)
    image.putpixel((0, 0), update % 2)
    device.display(image)


def count(name: str, chips: int, draw: Callable[[max7219, int], None] | None) -> None:
    """Prints the counts for one workload. If `draw` is None, each update steps a counter on 7-segment digits."""
    pins = Pins()
    device = max7219(bitbang(pins, SDA=DIN, SCLK=CLK, CE=LOAD), cascaded=chips)
    digits = sevensegment(device)
    pins.clocks = pins.writes = 0
    for update in range(UPDATES):
        if draw:
            draw(device, update)
        else:
            digits.text = str(12345600 + update)
    print(f"result\t{name}\tluma clocks\t{pins.clocks / UPDATES}")
    print(f"result\t{name}\tluma pin writes\t{pins.writes / UPDATES}")


def main() -> None:
    count("full frame, 1 chip", 1, full_frame)
    for chips in 4, 40, 256:
        count(f"full frame, {chips} chips", chips, full_frame)
    count("8-digit counter", 1, None)
    count("one changed pixel", 4, one_pixel)
    count("unchanged frame", 4, same_frame)
    count("scroll step, 40 characters", 4, full_frame)
    count("scroll step, 4,000 characters", 4, full_frame)


if __name__ == "__main__":
    main()
