#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A bright, blinking alarm. The driver keeps it going; "echo 0 > blink_ms" ends it.
set -e
cd "/sys/class/misc/${1:-max7219}"

echo ALARM >message
echo 15 >intensity
echo 250 >blink_ms
