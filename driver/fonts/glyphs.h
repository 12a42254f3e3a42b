/* SPDX-License-Identifier: GPL-2.0 */
/* The pictures of the characters in the built-in matrix fonts. Such a picture is a glyph. */
#ifndef MAX7219_GLYPHS_H
#define MAX7219_GLYPHS_H

#include <linux/kconfig.h>
#include <linux/types.h>

#include "../unicode/utf8.h"

#define MAX7219_GLYPH_HEIGHT	8
/* No built-in letter is wider than this. An icon may have 8 pixels. */
#define MAX7219_GLYPH_WIDTH	5
/* The row of pixels that letters stand on. Only descenders go below it. */
#define MAX7219_GLYPH_BASELINE	6

/* The block elements, from which bars are made. */
#define MAX7219_FIRST_BLOCK	0x2580
#define MAX7219_LAST_BLOCK	0x259f

/* Unicode's replacement character. Its glyph stands for any character that has none. */
#define MAX7219_PLACEHOLDER	0xfffd
/* This one stands for an emoji that has none. */
#define MAX7219_SMALL_DOT	0x2219

/**
 * struct max7219_glyph - the picture of one character
 * @code: the character
 * @width: in pixels, without the blank column that follows each glyph
 * @bitmap: a byte for each row of pixels from the top, with the leftmost pixel in bit 7
 */
struct max7219_glyph {
	u32 code;
	u8 width;
	u8 bitmap[MAX7219_GLYPH_HEIGHT];
};

#define MAX7219_STRIP_GLYPHS	12

/**
 * struct max7219_glyph_strip - some glyphs, as they are drawn in the source
 * @characters: what they show, from the left, in UTF-8. A list of strips ends with an empty one.
 * @art: the glyphs side by side with a space between them. '#' is lit, and '.' is dark.
 */
struct max7219_glyph_strip {
	char characters[MAX7219_STRIP_GLYPHS * MAX7219_UTF8_MAX];
	char art[MAX7219_GLYPH_HEIGHT][MAX7219_STRIP_GLYPHS * (MAX7219_GLYPH_WIDTH + 1)];
};

/* The normal font has a file for each script. */
extern const struct max7219_glyph_strip max7219_ascii_strips[];
extern const struct max7219_glyph_strip max7219_latin_strips[];
extern const struct max7219_glyph_strip max7219_greek_strips[];
extern const struct max7219_glyph_strip max7219_cyrillic_strips[];
extern const struct max7219_glyph_strip max7219_symbol_strips[];
extern const struct max7219_glyph_strip max7219_icon_strips[];
extern const struct max7219_glyph_strip max7219_block_strips[];

extern const struct max7219_glyph_strip max7219_narrow_strips[];

#if IS_ENABLED(CONFIG_MAX7219_MATRIX_TEXT)
int max7219_glyphs_init(void);
void max7219_glyphs_exit(void);
#else
static inline int max7219_glyphs_init(void)
{
	return 0;
}

static inline void max7219_glyphs_exit(void) { }
#endif

/* These return NULL if the font has no glyph for @code. */
const struct max7219_glyph *max7219_normal_glyph(u32 code);
const struct max7219_glyph *max7219_narrow_glyph(u32 code);

#endif
