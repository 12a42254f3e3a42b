/* SPDX-License-Identifier: GPL-2.0 */
/* The reader for MD_MAX72XX's fonts as C has them. */
#ifndef MD_TABLE_H
#define MD_TABLE_H

#include "arduino.h"

/* Eight rows of a glyph. Each of the @bytes is a column, with its top pixel in bit 0. */
struct columns {
	const uint64_t *bytes;
	unsigned int count;
};

/* Adds a glyph that hangs from the line. @lower is empty in a font for one row of modules. */
void md_add_columns(struct arduino_font *font, uint64_t number, struct columns upper,
		    struct columns lower);

/* @array is one of @arrays. The upper half of a font is no font by itself. */
bool is_md_font(const struct c_arrays *arrays, const struct c_array *array);
/* Returns NULL, or what is wrong. */
const char *md_table_read(const struct c_arrays *arrays, const struct c_array *array,
			  struct arduino_font *font);

#endif
