// SPDX-License-Identifier: GPL-2.0
/* Measures and draws one cell, on either kind of display. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "font.h"

/*
 * Users give each row of pixels with the rightmost pixel in bit 0. The glyph is
 * as wide as the widest built-in one, or wider if the bitmap needs that.
 */
void max7219_font_define_glyph(struct max7219_font *font, unsigned int number,
			       const u8 bitmap[MAX7219_GLYPH_HEIGHT])
{
	struct max7219_glyph *glyph = &font->custom[number];
	unsigned int y;

	glyph->width = font->matrix ? MAX7219_GLYPH_WIDTH : BITS_PER_BYTE;
	for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
		glyph->width = max_t(int, glyph->width, fls(bitmap[y]));
	for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
		glyph->bitmap[y] = bitmap[y] << (BITS_PER_BYTE - glyph->width);

	if (number == 0)
		font->has_glyph_0 = true;
}

void max7219_font_init(struct max7219_font *font, bool matrix)
{
	static const u8 blank[MAX7219_GLYPH_HEIGHT];
	unsigned int i;

	font->matrix = matrix;
	font->narrow = false;
	font->fold_dots = !matrix;
	max7219_seg7_default_map(&font->map);
	for (i = 0; i < MAX7219_CUSTOM_GLYPHS; i++)
		max7219_font_define_glyph(font, i, blank);
	font->has_glyph_0 = false;
}

static const struct max7219_glyph *glyph_of(const struct max7219_font *font, u32 cell)
{
	if (cell < MAX7219_CUSTOM_GLYPHS)
		return &font->custom[cell];

	return max7219_glyph_find(font->narrow, cell);
}

static u8 segments_of(const struct max7219_font *font, u32 cell)
{
	u32 code = MAX7219_CELL_CODE(cell);
	u8 point = cell != code ? MAX7219_SEG_POINT : 0;

	if (code < MAX7219_CUSTOM_GLYPHS)
		return font->custom[code].bitmap[0] | point;

	return max7219_seg7_segments(&font->map, code) | point;
}

/* Returns the columns that @cell takes, with the spacing after it. */
unsigned int max7219_font_advance(const struct max7219_font *font, u32 cell)
{
	return font->matrix ? glyph_of(font, cell)->width + max7219_font_spacing(font) : 1;
}

/*
 * Whether @point, which is '.', ',' or ':', can be shown by lighting the point of
 * the digit @cell before it. It cannot if a user has given it other segments.
 */
bool max7219_font_can_fold(const struct max7219_font *font, u32 cell, u32 point)
{
	return font->fold_dots && segments_of(font, point) == MAX7219_SEG_POINT &&
	       !(segments_of(font, cell) & MAX7219_SEG_POINT);
}

/* @stride is the number of bytes in one row of pixels of @canvas. */
static void draw_glyph(const struct max7219_glyph *glyph, int x, u8 *canvas, int stride)
{
	/* Each row of the glyph falls into two neighbouring bytes. Either may be off the canvas. */
	int left = x >> 3, shift = BITS_PER_BYTE - (x & 7);
	unsigned int y;

	for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++, canvas += stride) {
		u16 pixels = glyph->bitmap[y] << shift;

		if (left >= 0)
			canvas[left] |= pixels >> BITS_PER_BYTE;
		if (left + 1 >= 0 && left + 1 < stride)
			canvas[left + 1] |= pixels;
	}
}

/**
 * max7219_font_draw() - draw one cell
 * @font: how it looks
 * @cell: what to draw
 * @x: its first column, less than @width. On a matrix this may be negative, for
 *     a glyph that has partly left the display.
 * @canvas: the part of a frame that one row of modules shows
 * @width: the number of columns in @canvas
 *
 * Return: the same as max7219_font_advance().
 */
unsigned int max7219_font_draw(const struct max7219_font *font, u32 cell, int x, u8 *canvas,
			       unsigned int width)
{
	const struct max7219_glyph *glyph;

	if (!font->matrix) {
		canvas[x] = segments_of(font, cell);
		return 1;
	}

	glyph = glyph_of(font, cell);
	draw_glyph(glyph, x, canvas, width / BITS_PER_BYTE);
	return glyph->width + max7219_font_spacing(font);
}
