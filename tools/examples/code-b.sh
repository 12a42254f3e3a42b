#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Shows a seven-digit number, drawn by the chip's own decoder, which the datasheet calls Code B.
set -e
cd "/sys/class/misc/${1:-max7219}"

echo 0x7f >decode
echo 6 >scan_limit
echo 7219721 >digits
