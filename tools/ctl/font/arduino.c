// SPDX-License-Identifier: GPL-2.0
/* Gives Unicode's codes to the characters of an Arduino font, which says nothing about its own. */

#include "arduino.h"

#define LAST_ASCII 0x7f

static uint32_t code_for(const struct arduino_font *font, uint64_t number)
{
	if (number <= LAST_ASCII)
		return number < ' ' ? 0 : number;
	if (!font->charset)
		return font->is_unicode ? number : 0;

	return charset_to_unicode(font->charset, number) ?: number > UINT8_MAX ? number : 0;
}

void arduino_add_glyph(struct arduino_font *font, uint64_t number, const struct drawing *drawing)
{
	uint32_t code = number <= UINT16_MAX ? code_for(font, number) : 0;
	unsigned int before = font->glyphs->count;

	if (code || number > UINT8_MAX) {
		glyphs_add_drawing(font->glyphs, code, drawing);
		return;
	}

	glyphs_add_drawing(font->glyphs, PRIVATE_CODES + number, drawing);
	if (number > LAST_ASCII)
		font->private_high += font->glyphs->count - before;
	else
		font->private_low += font->glyphs->count - before;
}
