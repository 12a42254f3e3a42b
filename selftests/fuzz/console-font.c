// SPDX-License-Identifier: GPL-2.0
/* Fuzzes the part of max7219ctl that reads PSF fonts. What it writes, it must read back alike. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "../../tools/ctl/font/psf.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	/* A list is large, so each is allocated only once, and blanked after use. */
	static struct glyphs read, again;
	size_t len;
	char *file;
	FILE *out;

	if (!psf_read(data, size, &read) && read.count) {
		out = open_memstream(&file, &len);
		psf_write(out, &read);
		fclose(out);

		assert(!psf_read((uint8_t *)file, len, &again));
		assert(again.count == read.count && again.height == read.height);
		assert(!memcmp(again.list, read.list, read.count * sizeof(*read.list)));
		free(file);
	}

	while (read.count)
		read.list[--read.count] = (struct glyph) { };
	while (again.count)
		again.list[--again.count] = (struct glyph) { };

	return 0;
}
