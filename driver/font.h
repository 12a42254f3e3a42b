/* SPDX-License-Identifier: GPL-2.0 */
/* The matrix fonts. */
#ifndef MAX7219_FONT_H
#define MAX7219_FONT_H

#include <linux/types.h>

#define MAX7219_GLYPH_HEIGHT	8
#define MAX7219_GLYPH_WIDTH	5	/* at most, in the fonts */

/* A font is indexed by Latin-1, with these two in place of control characters. */
#define MAX7219_GLYPH_PLACEHOLDER	0x7f
#define MAX7219_GLYPH_EURO		0x80

/* Bit 7 of each row is the leftmost pixel. */
struct max7219_glyph {
	u8 width;
	u8 rows[MAX7219_GLYPH_HEIGHT];
};

/* The source form: glyphs from @first on, drawn side by side with a space between. */
struct max7219_font_strip {
	u8 first;
	char rows[MAX7219_GLYPH_HEIGHT][8 * (MAX7219_GLYPH_WIDTH + 1)];
};

extern const struct max7219_font_strip max7219_normal_strips[];
extern const struct max7219_font_strip max7219_narrow_strips[];

void max7219_fonts_init(void);
const struct max7219_glyph *max7219_font_glyph(bool narrow, u32 code);

#endif
