/* SPDX-License-Identifier: GPL-2.0 */
/* The reader for the formats that FreeType knows, such as PCF, TrueType and OpenType. */
#ifndef FACE_H
#define FACE_H

#include <stddef.h>

#include "glyphs.h"

#define CANNOT_BE_SCALED "%s: this font is %u pixels high, and cannot be scaled: leave out --size"
#define TOO_HIGH	 "%s: this font is %u pixels high, and the driver takes 1 to %u"

/* Whether the file starts as one of the common formats does. */
bool face_is_known(const uint8_t *file, size_t size);
/* @height is what the user wants, or 0. This exits if it fails, and names the file by @path. */
void face_read(const uint8_t *file, size_t size, const char *path, unsigned int height,
	       struct glyphs *glyphs);

#endif
