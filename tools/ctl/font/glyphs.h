/* SPDX-License-Identifier: GPL-2.0 */
/* A font while it is being converted: a picture for each character, all of one height. */
#ifndef GLYPHS_H
#define GLYPHS_H

#include <stdbool.h>
#include <stdint.h>

/* The driver's limits for a font file. */
#define MAX_GLYPH_PIXELS	32
#define MAX_GLYPHS		65536
#define MAX_FONT_FILE		(8 << 20)

struct glyph {
	uint32_t code;
	/* Until it is placed: how many rows it has, and how many are above the baseline. */
	unsigned int height;
	int top;
	/* From the top down, each with its leftmost pixel in bit 31. */
	uint32_t rows[MAX_GLYPH_PIXELS];
};

/* To start one, make it all zero. */
struct glyphs {
	unsigned int height;
	struct glyph *list;
	unsigned int count;
	/* The characters that were left out, because they are too large or too many. */
	unsigned int left_out;
};

/* Adds a blank glyph and returns it. If the font is full, it returns NULL. */
struct glyph *glyphs_add(struct glyphs *glyphs, uint32_t code);
void glyphs_remove(struct glyphs *glyphs, uint32_t code);
/* Moves each digit that is left of the middle of the widest ones into that middle. */
void glyphs_center_digits(struct glyphs *glyphs);
/* Removes all glyphs. */
void glyphs_clear(struct glyphs *glyphs);

/* Returns all rows of @glyph, laid on top of each other. */
uint32_t glyph_columns(const struct glyph *glyph);

#endif
