/* SPDX-License-Identifier: GPL-2.0 */
/* Makes font files for the tests and the benchmark. */
#ifndef FONT_MAKER_H
#define FONT_MAKER_H

#include <stddef.h>
#include <stdint.h>

struct psf_header {
	uint32_t magic, version, size, flags, num_glyphs, glyph_size, height, width;
};

struct font_file {
	union {
		char *bytes;
		struct psf_header *header;
	};
	size_t size;
};

/*
 * Makes a font from @glyphs, which ends with a NULL. Each is its entry in the Unicode table,
 * a '=', and its rows of '#' and '.' with a '|' after each. What they leave out is dark.
 */
struct font_file make_font(unsigned int width, unsigned int height, const char * const *glyphs);

/* The characters of a numbered font start here, and each takes four bytes of UTF-8. */
#define FIRST_NUMBERED 0x20000
const char *numbered_character(unsigned int number);

/* Puts the file where the driver looks for the font called @name. */
void install_font(const char *name, struct font_file file);

/* Makes the list that make_font() takes. */
#define GLYPHS(...) ((const char * const[]) { __VA_ARGS__, NULL })

#endif
