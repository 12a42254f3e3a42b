/* SPDX-License-Identifier: GPL-2.0 */
/* Tells a time whose colon is hidden from two numbers with a blank between them. */
#ifndef MAX7219_TIMES_H
#define MAX7219_TIMES_H

#include "line.h"

bool max7219_may_be_in_a_time(const struct max7219_line *line, int x);

#endif
