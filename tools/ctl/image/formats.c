// SPDX-License-Identifier: GPL-2.0
/* Chooses the reader for a file by its first bytes, so that a pipe serves as well as a file. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../common/c-arrays.h"
#include "arrays.h"
#include "formats.h"
#include "gif.h"
#include "memory.h"
#include "netpbm.h"
#include "still.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static int peek(FILE *in)
{
	return ungetc(getc(in), in);
}

/* Copies what may come before a Netpbm image. Returns the byte after that, which it also copies. */
static int copy_comments(FILE *in, FILE *copy)
{
	bool in_comment = false;
	int c;

	while ((c = getc(in)) != EOF && putc(c, copy) != EOF && ftell(copy) <= C_MAX_SOURCE) {
		in_comment = c == '#' || (in_comment && c != '\n' && c != '\r');
		if (!in_comment && !isspace(c) && !(c && strchr(BYTE_ORDER_MARK, c)))
			break;
	}

	return c;
}

static void copy_rest(FILE *in, FILE *copy)
{
	char piece[BUFSIZ];
	size_t len;

	do {
		len = fread(piece, 1, sizeof(piece), in);
	} while (fwrite(piece, 1, len, copy) && ftell(copy) <= C_MAX_SOURCE);
}

/* What would be comments to Netpbm are the first lines of an XBM file, so they are kept. */
static bool read_netpbm_or_arrays(struct reader *reader)
{
	char *bytes;
	size_t size;
	FILE *copy = open_memstream(&bytes, &size);
	bool is_netpbm, is_read;
	int first;

	if (!copy)
		return reader_fail(reader, NO_MEMORY);

	first = copy_comments(reader->in, copy);
	is_netpbm = first == 'P' && isdigit(peek(reader->in));
	if (!is_netpbm && first != EOF)
		copy_rest(reader->in, copy);

	if (ferror(copy) | fclose(copy))
		is_read = reader_fail(reader, NO_MEMORY);
	else if (first == EOF)
		is_read = reader_fail(reader, "empty, where an image should be");
	else if (is_netpbm)
		is_read = read_netpbm(reader);
	else
		is_read = decode_arrays(reader, (uint8_t *)bytes, size);

	free(bytes);
	return is_read;
}

bool read_images(struct reader *reader)
{
	switch (peek(reader->in)) {
	case 'G':
		return read_gif(reader);
	case 0x89:	/* PNG */
	case 0xff:	/* JPEG */
	case 'B':
		return read_still(reader);
	default:
		return read_netpbm_or_arrays(reader);
	}
}
