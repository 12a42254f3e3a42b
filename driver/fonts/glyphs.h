/* SPDX-License-Identifier: GPL-2.0 */
/* The pictures of the characters in the built-in matrix fonts. Such a picture is a glyph. */
#ifndef MAX7219_GLYPHS_H
#define MAX7219_GLYPHS_H

#include <linux/types.h>

#define MAX7219_GLYPH_HEIGHT		8
/* No built-in glyph is wider than this. */
#define MAX7219_GLYPH_WIDTH		5

/*
 * Glyphs are numbered as their characters are in Latin-1. These two are not in
 * Latin-1, and take the numbers of control characters.
 */
#define MAX7219_GLYPH_PLACEHOLDER	0x7f
#define MAX7219_GLYPH_EURO		0x80

/**
 * struct max7219_glyph - the picture of one character
 * @width: in pixels, without the blank column that follows each glyph
 * @bitmap: a byte for each row of pixels from the top, with the leftmost pixel in bit 7
 */
struct max7219_glyph {
	u8 width;
	u8 bitmap[MAX7219_GLYPH_HEIGHT];
};

/**
 * struct max7219_glyph_strip - some glyphs, as they are drawn in the source
 * @first: the number of the first glyph; the others follow in order. 0 ends a list of strips.
 * @art: the glyphs side by side with a space between them. '#' is lit, and '.' is dark.
 */
struct max7219_glyph_strip {
	u8 first;
	char art[MAX7219_GLYPH_HEIGHT][8 * (MAX7219_GLYPH_WIDTH + 1)];
};

extern const struct max7219_glyph_strip max7219_normal_strips[];
extern const struct max7219_glyph_strip max7219_narrow_strips[];

void max7219_glyphs_init(void);
const struct max7219_glyph *max7219_glyph_find(bool narrow, u32 code);

#endif
