// SPDX-License-Identifier: GPL-2.0

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "typeface.h"

void max7219_typeface_define(struct max7219_typeface *face, unsigned int number,
			     const u8 rows[MAX7219_GLYPH_HEIGHT])
{
	struct max7219_glyph *glyph = &face->custom[number];
	unsigned int y;

	glyph->width = face->matrix ? MAX7219_GLYPH_WIDTH : BITS_PER_BYTE;
	for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
		glyph->width = max_t(int, glyph->width, fls(rows[y]));
	for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
		glyph->rows[y] = rows[y] << (BITS_PER_BYTE - glyph->width);
}

void max7219_typeface_init(struct max7219_typeface *face, bool matrix)
{
	static const u8 blank[MAX7219_GLYPH_HEIGHT];
	unsigned int i;

	face->matrix = matrix;
	face->narrow = false;
	face->fold_dots = !matrix;
	max7219_seg7_default_map(&face->map);
	for (i = 0; i < MAX7219_CUSTOM_GLYPHS; i++)
		max7219_typeface_define(face, i, blank);
}

static const struct max7219_glyph *glyph_of(const struct max7219_typeface *face, u32 cell)
{
	if (cell < MAX7219_CUSTOM_GLYPHS)
		return &face->custom[cell];

	return max7219_font_glyph(face->narrow, cell);
}

static u8 segments_of(const struct max7219_typeface *face, u32 cell)
{
	u32 code = MAX7219_CELL_CODE(cell);
	u8 point = cell != code ? MAX7219_SEG_POINT : 0;

	if (code < MAX7219_CUSTOM_GLYPHS)
		return face->custom[code].rows[0] | point;

	return max7219_seg7_segments(&face->map, code) | point;
}

/* The columns that @cell takes, with its spacing. */
unsigned int max7219_typeface_advance(const struct max7219_typeface *face, u32 cell)
{
	return face->matrix ? glyph_of(face, cell)->width + max7219_typeface_spacing(face) : 1;
}

bool max7219_typeface_takes_point(const struct max7219_typeface *face, u32 cell)
{
	return face->fold_dots && !(segments_of(face, cell) & MAX7219_SEG_POINT);
}

static void draw_glyph(const struct max7219_glyph *glyph, int x, u8 *canvas, int stride)
{
	/* A glyph lies across two bytes, of which either may be off the canvas. */
	int left = x >> 3, shift = BITS_PER_BYTE - (x & 7);
	unsigned int y;

	for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++, canvas += stride) {
		u16 pixels = glyph->rows[y] << shift;

		if (left >= 0)
			canvas[left] |= pixels >> BITS_PER_BYTE;
		if (left + 1 >= 0 && left + 1 < stride)
			canvas[left + 1] |= pixels;
	}
}

/**
 * max7219_typeface_draw() - draw a cell
 * @face: how it looks
 * @cell: what to draw
 * @x: its column, less than @width; a glyph may start left of the canvas
 * @canvas: the part of a frame that one row of modules shows
 * @width: its columns
 *
 * Return: the cell's advance.
 */
unsigned int max7219_typeface_draw(const struct max7219_typeface *face, u32 cell, int x,
				   u8 *canvas, unsigned int width)
{
	if (face->matrix)
		draw_glyph(glyph_of(face, cell), x, canvas, width / BITS_PER_BYTE);
	else
		canvas[x] = segments_of(face, cell);

	return max7219_typeface_advance(face, cell);
}
