// SPDX-License-Identifier: GPL-2.0
/* The checks and the errors that the readers of all formats share. */

#include <errno.h>
#include <stdarg.h>
#include <string.h>
#include <sys/param.h>

#include "reader.h"

#define NEAR_THE_START 4096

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

/* These are common on the web, but would each need a large library. */
static const struct {
	const char *name, *mark;
	size_t len;
	/* The place of the mark, or -1 if it can be anywhere near the start. */
	int at;
	const char *command, *package;
} other_formats[] = {
	{ "SVG", "<svg", 4, -1, "rsvg-convert FILE", "librsvg2-bin" },
	{ "WebP", "WEBP", 4, 8, "convert FILE -coalesce gif:-", "imagemagick" },
	{ "ICO", "\0\0\1\0", 4, 0, "convert 'FILE[0]' png:-", "imagemagick" },
	{ "TIFF", "II*", 4, 0, "convert 'FILE[0]' png:-", "imagemagick" },
	{ "TIFF", "MM\0*", 4, 0, "convert 'FILE[0]' png:-", "imagemagick" },
	{ "HEIF or AVIF", "ftyp", 4, 4, "convert FILE png:-", "imagemagick" },
	{ }
};

bool reader_check_format(struct reader *reader, const uint8_t *file, size_t size)
{
	size_t i;

	for (i = 0; other_formats[i].name; i++) {
		const uint8_t *found = memmem(file, MIN(size, NEAR_THE_START),
					      other_formats[i].mark, other_formats[i].len);

		if (found && (other_formats[i].at < 0 || found == file + other_formats[i].at))
			return reader_fail(reader,
					   "this is %s, which must be converted (with the package %s):\n%s | max7219ctl image",
					   other_formats[i].name, other_formats[i].package,
					   other_formats[i].command);
	}

	return true;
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
