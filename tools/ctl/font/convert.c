// SPDX-License-Identifier: GPL-2.0
/* Unpacks a font file, and hands it to the reader for its format. */

#include <err.h>

#include "../common/libraries.h"
#include "convert.h"

#ifdef HAVE_FREETYPE

#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

#include "bdf.h"
#include "face.h"
#include "psf.h"

#define MAX_UNPACKED (256 << 20)

/* Returns the content of a file, unpacked if it is gzipped. */
static uint8_t *read_file(const char *path, size_t *size)
{
	gzFile in = gzopen(path, "rb");
	char *bytes, piece[BUFSIZ];
	FILE *memory;
	int len, error;

	if (!in)
		err(1, "%s", path);

	memory = open_memstream(&bytes, size);
	while (memory && (len = gzread(in, piece, sizeof(piece))) > 0) {
		fwrite(piece, 1, len, memory);
		if (ftell(memory) > MAX_UNPACKED)
			errx(1, "%s: at over 256 MiB, it is too large for a font", path);
	}
	if (!memory || ferror(memory) || fclose(memory))
		err(1, "cannot hold the font");

	gzerror(in, &error);
	if (error)
		errx(1, "%s", gzerror(in, &error));

	gzclose(in);
	return (uint8_t *)bytes;
}

static void convert_psf(const uint8_t *file, size_t size, const char *path, unsigned int height,
			struct glyphs *glyphs)
{
	const char *fault = psf_read(file, size, glyphs);

	if (fault)
		errx(1, "%s: %s", path, fault);
	if (height && height != glyphs->height)
		errx(1, CANNOT_BE_SCALED, path, glyphs->height);
}

static void convert_bdf(const uint8_t *file, size_t size, const char *path, unsigned int height,
			struct glyphs *glyphs)
{
	struct bdf_header header;
	const char *fault = bdf_read(file, size, &header, glyphs);

	if (fault && !glyphs->count && *header.charset)
		errx(1, "%s: %s (%s)", path, fault, header.charset);
	if (fault)
		errx(1, "%s: %s", path, fault);
	if (glyphs->left_out > glyphs->count)
		errx(1, "%s: most of its glyphs are wider than the %u pixels that the driver takes",
		     path, MAX_GLYPH_PIXELS);
	if (!glyphs_place_as_stated(glyphs, header.frame))
		errx(1, TOO_HIGH, path, glyphs->height, MAX_GLYPH_PIXELS);
	if (height && height != glyphs->height)
		errx(1, CANNOT_BE_SCALED, path, glyphs->height);

	if (!*header.charset)
		warnx("%s names no character set, so its numbers are taken for Unicode's", path);
}

void convert_font(const char *path, unsigned int height, struct glyphs *glyphs)
{
	struct psf_header header;
	size_t size;
	uint8_t *file = read_file(path, &size);

	if (psf_read_header(file, size, &header)) {
		convert_psf(file, size, path, height, glyphs);
		if (!header.has_table)
			warnx("%s has no Unicode table, so only its ASCII is used", path);
	} else if (is_bdf(file, size)) {
		convert_bdf(file, size, path, height, glyphs);
	} else {
		face_read(file, size, path, height, glyphs);
	}

	free(file);
}

#else

void convert_font(const char *path, unsigned int height, struct glyphs *glyphs)
{
	(void)height;
	(void)glyphs;
	errx(1, "cannot convert %s: " REBUILD_WITH("libfreetype-dev"), path);
}

#endif
