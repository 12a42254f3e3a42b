/* SPDX-License-Identifier: GPL-2.0 */
/* Prepares Hebrew and Arabic for the driver, which draws all text from left to right. */
#ifndef BIDI_H
#define BIDI_H

#include <stdbool.h>

#include "lines.h"

/* Whether @text has a letter of a script that is written from right to left. */
bool has_right_to_left(const char *text);

/*
 * Puts @line in the order in which it is seen from left to right, and gives Arabic
 * letters the forms for their places in a word. Returns whether the line as a whole
 * is read from right to left.
 */
bool put_in_visual_order(char line[MAX_LINE]);

#endif
