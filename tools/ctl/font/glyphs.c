// SPDX-License-Identifier: GPL-2.0
/* Collects the glyphs of a font that is being converted. */

#include <err.h>
#include <stdlib.h>

#include "glyphs.h"

struct glyph *glyphs_add(struct glyphs *glyphs, uint32_t code)
{
	/* Memory that is never touched costs nothing, so take enough for the largest font. */
	if (!glyphs->list)
		glyphs->list = calloc(MAX_GLYPHS, sizeof(*glyphs->list));
	if (!glyphs->list)
		err(1, "cannot hold the font");

	if (glyphs->count == MAX_GLYPHS) {
		glyphs->left_out++;
		return NULL;
	}

	glyphs->list[glyphs->count] = (struct glyph) { code };
	return &glyphs->list[glyphs->count++];
}

void glyphs_remove(struct glyphs *glyphs, uint32_t code)
{
	unsigned int i = glyphs->count;

	while (i--)
		if (glyphs->list[i].code == code)
			glyphs->list[i] = glyphs->list[--glyphs->count];
}

uint32_t glyph_columns(const struct glyph *glyph)
{
	uint32_t columns = 0;
	unsigned int y;

	for (y = 0; y < MAX_GLYPH_PIXELS; y++)
		columns |= glyph->rows[y];

	return columns;
}

static uint32_t columns_if_digit(const struct glyph *glyph)
{
	return glyph->code >= '0' && glyph->code <= '9' ? glyph_columns(glyph) : 0;
}

/* The driver gives all digits one width. A 1 at the right stays there, as on seven segments. */
void glyphs_center_digits(struct glyphs *glyphs)
{
	uint32_t all = 0;
	unsigned int i, y;

	for (i = 0; i < glyphs->count; i++)
		all |= columns_if_digit(&glyphs->list[i]);

	for (i = 0; i < glyphs->count; i++) {
		uint32_t own = columns_if_digit(&glyphs->list[i]);
		int left = own ? __builtin_clz(own) - __builtin_clz(all) : 0;
		int right = own ? __builtin_ctz(own) - __builtin_ctz(all) : 0;

		for (y = 0; y < MAX_GLYPH_PIXELS && right > left; y++)
			glyphs->list[i].rows[y] >>= (right - left) / 2;
	}
}

void glyphs_clear(struct glyphs *glyphs)
{
	*glyphs = (struct glyphs) { .list = glyphs->list };
}
