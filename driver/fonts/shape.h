/* SPDX-License-Identifier: GPL-2.0 */
/* A shape is a glyph as it is about to be drawn, whether it is built in or comes from a file. */
#ifndef MAX7219_SHAPE_H
#define MAX7219_SHAPE_H

#include <linux/types.h>

/**
 * struct max7219_shape - a part of a bitmap, and how to enlarge it
 * @bitmap: rows of pixels from the top, each with its leftmost pixel in bit 7 of its first byte
 * @stride: the bytes in one row, 1 to 4
 * @left: the columns on the left that are not part of the shape
 * @width: the columns that are, 1 to 32
 * @height: the number of rows
 * @double_width: draw each column twice; only for shapes up to 16 columns wide
 * @double_height: draw each row twice
 */
struct max7219_shape {
	const u8 *bitmap;
	u8 stride;
	u8 left;
	u8 width;
	u8 height;
	bool double_width;
	bool double_height;
};

u32 max7219_shape_pixels(const struct max7219_shape *shape, unsigned int y);
void max7219_shape_draw(const struct max7219_shape *shape, int x, u8 *canvas, int stride);

#endif
