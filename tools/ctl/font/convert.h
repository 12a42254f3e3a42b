/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a font file in any of the formats that people have. */
#ifndef CONVERT_H
#define CONVERT_H

#include "glyphs.h"

/*
 * Fills in @glyphs from the file at @path, or exits with a message. @height is the
 * height that the user has asked for, or 0.
 */
void convert_font(const char *path, unsigned int height, struct glyphs *glyphs);

#endif
