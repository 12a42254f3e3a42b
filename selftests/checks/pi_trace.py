# SPDX-License-Identifier: GPL-2.0
"""Reads QEMU's trace of a Raspberry Pi's memory writes, and prints each chip's digit registers.

Usage: pi_trace.py DIN CLK LOAD CHIPS < trace. The last chip and DIG7 come first.
"""

import re
import sys

GPIO_SET, GPIO_CLEAR = 0x1C, 0x28
WRITE = re.compile(r"addr 0x(\w+) value 0x(\w+) .*bcm2835_gpio")


def main() -> None:
    din, clk, load, chips = map(int, sys.argv[1:])
    levels = 0
    bits = ""
    registers = [[0] * 16 for _ in range(chips)]

    for match in filter(None, map(WRITE.search, sys.stdin)):
        offset, pins = int(match[1], 16) & 0xFFF, int(match[2], 16)
        if offset == GPIO_CLEAR:
            levels &= ~pins
        if offset != GPIO_SET:
            continue
        rising, levels = pins & ~levels, levels | pins
        if rising >> clk & 1:
            bits += str(levels >> din & 1)
        if rising >> load & 1:
            if len(bits) != 16 * chips:
                sys.exit(f"LOAD rose after {len(bits)} clocks")
            for chip, start in zip(registers, range(0, len(bits), 16)):
                chip[int(bits[start + 4:start + 8], 2)] = int(bits[start + 8:start + 16], 2)
            bits = ""

    print(bytes(chip[digit] for chip in registers for digit in range(8, 0, -1)).hex(" "))


if __name__ == "__main__":
    main()
