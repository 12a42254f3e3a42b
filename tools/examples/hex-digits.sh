#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Shows 0 to 9, A, b, C, d, E and F on DIG0, a second apart, without the chip's decoder. With a scan
# limit of 0, the resistor RSET must limit the current to 10 mA: see Documentation/wiring.md.
set -e
cd "/sys/class/misc/${1:-max7219}"

echo 0 >decode
echo 0 >scan_limit
for digit in 0 1 2 3 4 5 6 7 8 9 A b C d E F; do
	echo $digit >digits
	sleep 1
done
