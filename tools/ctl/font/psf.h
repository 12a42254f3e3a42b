/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the Linux console's fonts, in both versions of their format PSF, and writes version 2. */
#ifndef PSF_H
#define PSF_H

#include <stddef.h>
#include <stdio.h>

#include "glyphs.h"

/* What the header of a file says, in either version. */
struct psf_header {
	unsigned int version, width, height, num_glyphs;
	size_t size;
	bool has_table;
};

/* Returns false if the file does not start with a PSF header. */
bool psf_read_header(const uint8_t *file, size_t size, struct psf_header *header);
/* Returns NULL, or else what is wrong with the file. */
const char *psf_read(const uint8_t *file, size_t size, struct glyphs *glyphs);
void psf_write(FILE *out, const struct glyphs *glyphs);

#endif
