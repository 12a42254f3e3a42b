// SPDX-License-Identifier: GPL-2.0

#include <linux/cache.h>
#include <linux/init.h>
#include <linux/limits.h>

#include "charset.h"
#include "font.h"

static struct max7219_glyph normal_font[U8_MAX + 1] __ro_after_init;
static struct max7219_glyph narrow_font[U8_MAX + 1] __ro_after_init;

static void __init read_strip_row(struct max7219_glyph *glyph, unsigned int y, const char *art)
{
	unsigned int x = 0;

	for (; *art; art++) {
		if (*art == ' ') {
			glyph++;
			x = 0;
			continue;
		}

		if (*art == '#')
			glyph->rows[y] |= 0x80 >> x;
		glyph->width = ++x;
	}
}

static void __init read_strips(struct max7219_glyph *font, const struct max7219_font_strip *strip)
{
	unsigned int y;

	for (; strip->first; strip++)
		for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
			read_strip_row(&font[strip->first], y, strip->rows[y]);
}

void __init max7219_fonts_init(void)
{
	read_strips(normal_font, max7219_normal_strips);
	read_strips(narrow_font, max7219_narrow_strips);
}

/* The glyph for @code, or else for its ASCII form, or else the placeholder. */
const struct max7219_glyph *max7219_font_glyph(bool narrow, u32 code)
{
	const struct max7219_glyph *font = narrow ? narrow_font : normal_font;
	u32 index = code == MAX7219_EURO_SIGN ? MAX7219_GLYPH_EURO : code;

	if (index <= U8_MAX && font[index].width)
		return &font[index];

	return &font[max7219_ascii_form(code) ?: MAX7219_GLYPH_PLACEHOLDER];
}
