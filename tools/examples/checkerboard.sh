#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Draws squares of 4 x 4 pixels on four matrices. A frame lists the rows of pixels from the top, and
# each row has one byte for each module.
set -e
cd "/sys/class/misc/${1:-max7219}"

upper='\0360\0360\0360\0360'
lower='\017\017\017\017'
printf %b "$upper$upper$upper$upper$lower$lower$lower$lower" >frame
