/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How the cells of a line look, on either kind of display. Lengths are in
 * columns: digits on a 7-segment display, pixels on a matrix.
 */
#ifndef MAX7219_TYPEFACE_H
#define MAX7219_TYPEFACE_H

#include <linux/types.h>

#include "font.h"
#include "parser.h"
#include "seg7.h"

/* A cell is a code point, with the '.', ',' or ':' that was folded into it on top. */
#define MAX7219_CELL_POINT_SHIFT	24
#define MAX7219_CELL_CODE(cell)		((cell) & ((1 << MAX7219_CELL_POINT_SHIFT) - 1))

/**
 * struct max7219_typeface - what decides the look of a cell
 * @matrix: cells are glyphs, not digits
 * @narrow: the narrow font is in use
 * @fold_dots: a point may join the digit before it
 * @map: the 7-segment alphabet
 * @custom: the users' glyphs; for a digit, the first row is the segments
 */
struct max7219_typeface {
	bool matrix;
	bool narrow;
	bool fold_dots;
	struct seg7_conversion_map map;
	struct max7219_glyph custom[MAX7219_CUSTOM_GLYPHS];
};

void max7219_typeface_init(struct max7219_typeface *face, bool matrix);
void max7219_typeface_define(struct max7219_typeface *face, unsigned int number,
			     const u8 rows[MAX7219_GLYPH_HEIGHT]);

/* The blank columns after each cell. */
static inline unsigned int max7219_typeface_spacing(const struct max7219_typeface *face)
{
	return face->matrix ? 1 : 0;
}

/* The widest character, with its spacing. */
static inline unsigned int max7219_typeface_pitch(const struct max7219_typeface *face)
{
	return face->matrix ? MAX7219_GLYPH_WIDTH + 1 : 1;
}

unsigned int max7219_typeface_advance(const struct max7219_typeface *face, u32 cell);
bool max7219_typeface_takes_point(const struct max7219_typeface *face, u32 cell);
unsigned int max7219_typeface_draw(const struct max7219_typeface *face, u32 cell, int x,
				   u8 *canvas, unsigned int width);

#endif
