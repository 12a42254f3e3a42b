/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a font file in any of the formats that people have. */
#ifndef CONVERT_H
#define CONVERT_H

#include "glyphs.h"

/* A font file, and what the user has said about it. */
struct font_source {
	const char *path, *name;
	/* These are NULL and 0 unless the user has given them. */
	const char *encoding;
	unsigned int height;
};

/* Fills in @glyphs, or exits with a message. */
void convert_font(const struct font_source *source, struct glyphs *glyphs);

#endif
