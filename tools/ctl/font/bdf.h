/* SPDX-License-Identifier: GPL-2.0 */
/* The reader for fonts in BDF, the text format of X11. */
#ifndef BDF_H
#define BDF_H

#include <stddef.h>

#include "placing.h"

/* What a file says about itself. A @charset that is there before it is read takes precedence. */
struct bdf_header {
	/* The name of its character set, such as "iso8859-1", or "" if it gives none. */
	char charset[128];
	struct frame frame;
};

bool is_bdf(const uint8_t *file, size_t size);
/* Returns NULL, or what is wrong. The glyphs have yet to be placed. */
const char *bdf_read(const uint8_t *file, size_t size, struct bdf_header *header,
		     struct glyphs *glyphs);

#endif
