// SPDX-License-Identifier: GPL-2.0
/* Turns the drawings of the built-in glyphs into bitmaps, and finds the one for a character. */

#include <linux/cache.h>
#include <linux/init.h>
#include <linux/limits.h>

#include "ascii.h"
#include "glyphs.h"

#define EURO_SIGN 0x20ac

static struct max7219_glyph normal_glyphs[U8_MAX + 1] __ro_after_init;
static struct max7219_glyph narrow_glyphs[U8_MAX + 1] __ro_after_init;

/* Reads the pixels at height @y of all glyphs in a strip. @glyph is the first of them. */
static void __init read_art(struct max7219_glyph *glyph, unsigned int y, const char *art)
{
	unsigned int x = 0;

	for (; *art; art++) {
		if (*art == ' ') {
			glyph++;
			x = 0;
			continue;
		}

		if (*art == '#')
			glyph->bitmap[y] |= 0x80 >> x;
		glyph->width = ++x;
	}
}

static void __init read_strips(struct max7219_glyph *glyphs,
			       const struct max7219_glyph_strip *strip)
{
	unsigned int y;

	for (; strip->first; strip++)
		for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
			read_art(&glyphs[strip->first], y, strip->art[y]);
}

void __init max7219_glyphs_init(void)
{
	read_strips(normal_glyphs, max7219_normal_strips);
	read_strips(narrow_glyphs, max7219_narrow_strips);
}

/* Returns the glyph for @code, or else the one for its ASCII form, or else the placeholder. */
const struct max7219_glyph *max7219_glyph_find(bool narrow, u32 code)
{
	const struct max7219_glyph *glyphs = narrow ? narrow_glyphs : normal_glyphs;
	u32 number = code == EURO_SIGN ? MAX7219_GLYPH_EURO : code;

	if (number <= U8_MAX && glyphs[number].width)
		return &glyphs[number];

	number = max7219_ascii_form(code);
	return &glyphs[number ? number : MAX7219_GLYPH_PLACEHOLDER];
}
