/* SPDX-License-Identifier: GPL-2.0 */
/* The readers for the fonts of two Arduino libraries: MD_MAX72XX and Adafruit GFX. */
#ifndef ARDUINO_H
#define ARDUINO_H

#include "../common/c-arrays.h"
#include "charset.h"
#include "placing.h"

/* A character whose code has no meaning goes this far up, into Unicode's area for private use. */
#define PRIVATE_CODES 0xf000

/* To start one, fill in the members down to @wanted, and leave the others zero. */
struct arduino_font {
	struct glyphs *glyphs;
	/* What the codes above 127 mean, or NULL if nobody has said. */
	const struct charset *charset;
	/* If a file has several fonts, the one with this name is read, or else the first. */
	const char *wanted;

	struct frame frame;
	/* A font with codes above 255 uses Unicode's. */
	bool is_unicode;
	/* How many characters above 127, and how many below 32, have got a private code. */
	unsigned int private_high, private_low;
	/* The name of the font that was read, and those of the others, each after a blank. */
	char name[C_NAME_SIZE], others[4 * C_NAME_SIZE];
};

void arduino_add_glyph(struct arduino_font *font, uint64_t number, const struct drawing *drawing);

/*
 * These return false if the file is not of their kind. Otherwise they set @fault to what is wrong,
 * or to NULL. The glyphs have yet to be placed.
 */
bool arduino_read_text(const uint8_t *file, size_t size, struct arduino_font *font,
		       const char **fault);
bool arduino_read_c(const uint8_t *file, size_t size, struct arduino_font *font,
		    const char **fault);

#endif
