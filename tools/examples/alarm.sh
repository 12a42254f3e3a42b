#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Shows a bright, blinking alarm. The driver keeps it blinking after this script has ended; "echo 0
# > blink_ms" stops the blinking.
set -e
cd "/sys/class/misc/${1:-max7219}"

echo ALARM >message
echo 15 >intensity
echo 250 >blink_ms
