/* SPDX-License-Identifier: GPL-2.0 */
/* Draws a frame in a terminal or as a PBM. A frame is what the sysfs attribute "frame" holds. */
#ifndef DRAW_H
#define DRAW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define NO_COLOR -1

/* The size of a display: in pixels for a matrix, or else in digits and rows of digits. */
struct geometry {
	bool matrix;
	unsigned int width, height;
};

static inline size_t frame_size(const struct geometry *size)
{
	return size->width * size->height / (size->matrix ? 8 : 1);
}

/* @intensity is 0 to 15, or NO_COLOR. Returns the number of lines that it printed. */
unsigned int draw_terminal(FILE *out, const struct geometry *size, const uint8_t *frame,
			   int intensity);
void draw_pbm(FILE *out, const struct geometry *size, const uint8_t *frame);

#endif
