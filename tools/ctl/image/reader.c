// SPDX-License-Identifier: GPL-2.0
/* Chooses the reader for a file by its first byte, so that a pipe serves as well as a file. */

#include <errno.h>
#include <stdarg.h>
#include <string.h>

#include "reader.h"

bool reader_fail(struct reader *reader, const char *format, ...)
{
	va_list arguments;

	/* If the file could not be read, then that is the true cause of what seems wrong in it. */
	if (ferror(reader->in)) {
		snprintf(reader->error, sizeof(reader->error), "%s", strerror(errno));
		return false;
	}

	va_start(arguments, format);
	vsnprintf(reader->error, sizeof(reader->error), format, arguments);
	va_end(arguments);

	return false;
}

bool reader_check_size(struct reader *reader, unsigned int width, unsigned int height)
{
	if (!width || !height)
		return reader_fail(reader, "the header has no valid width and height");

	if (width > MAX_SIDE || height > MAX_SIDE || height > MAX_PIXELS / width)
		return reader_fail(reader,
				   "%u x %u pixels is too large: the limits are %d a side and %d in all",
				   width, height, MAX_SIDE, MAX_PIXELS);

	return true;
}

bool read_images(struct reader *reader)
{
	switch (ungetc(getc(reader->in), reader->in)) {
	case 'G':
		return read_gif(reader);
	case 0x89:	/* PNG */
	case 0xff:	/* JPEG */
	case 'B':
		return read_still(reader);
	default:
		return read_netpbm(reader);
	}
}
