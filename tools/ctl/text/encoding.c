// SPDX-License-Identifier: GPL-2.0
/* A stream that passes its input through iconv, one character at a time. */

#include <err.h>
#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../common/utf8.h"
#include "encoding.h"

struct converter {
	FILE *in;
	const char *encoding;
	iconv_t iconv;
	/* The bytes that have been read, but do not yet make a character. */
	char pending[16];
	size_t pending_len;
	/* The bytes of the smallest character: 2 in UTF-16, for example. */
	size_t unit;
	bool has_warned;
};

static void drop_pending(struct converter *converter, size_t count)
{
	converter->pending_len -= count;
	memmove(converter->pending, converter->pending + count, converter->pending_len);
}

/* Replaces the first pending unit, which is not valid. Less would put the rest out of step. */
static char *replace_bad_unit(struct converter *converter, char *out)
{
	if (!converter->has_warned)
		warnx("some of the input is not valid %s", converter->encoding);
	converter->has_warned = true;

	drop_pending(converter, MIN(converter->unit, converter->pending_len));
	return utf8_append(out, REPLACEMENT);
}

/* Returns as soon as it has one character, because the next may be hours away in a live stream. */
static ssize_t read_converted(void *cookie, char *buf, size_t size)
{
	struct converter *converter = cookie;
	char *out = buf;

	for (;;) {
		size_t left = converter->pending_len;
		char *in = converter->pending;
		bool is_bad;
		int byte;

		is_bad = iconv(converter->iconv, &in, &left, &out, &size) == (size_t)-1 &&
			 errno == EILSEQ;
		drop_pending(converter, in - converter->pending);
		if (out != buf)
			return out - buf;
		if (is_bad || converter->pending_len == sizeof(converter->pending))
			return replace_bad_unit(converter, buf) - buf;

		byte = getc(converter->in);
		if (byte == EOF)
			break;

		converter->pending[converter->pending_len++] = byte;
	}

	if (ferror(converter->in))
		return -1;
	if (converter->pending_len)
		return replace_bad_unit(converter, buf) - buf;

	/* Some encodings hold a letter back, in case an accent follows it. */
	iconv(converter->iconv, NULL, NULL, &out, &size);
	return out - buf;
}

/* Measures a second letter, because a byte-order mark may come with the first. */
static size_t find_unit(const char *encoding)
{
	iconv_t back = iconv_open(encoding, "UTF-8");
	char letters[] = "AA", bytes[32], *in = letters, *out = bytes, *second = bytes;
	size_t room = sizeof(bytes), left;

	if (back == (iconv_t)-1)
		return 1;

	for (left = 1; *in; left = 1) {
		second = out;
		if (iconv(back, &in, &left, &out, &room) == (size_t)-1)
			break;
	}

	iconv_close(back);
	return MAX(out - second, 1);
}

FILE *open_as_utf8(FILE *in, const char *encoding)
{
	static struct converter converter;
	FILE *converted;

	converter = (struct converter) { in, encoding, iconv_open("UTF-8", encoding) };
	if (converter.iconv == (iconv_t)-1)
		return NULL;

	converter.unit = find_unit(encoding);
	converted = fopencookie(&converter, "r", (cookie_io_functions_t) { read_converted });
	if (!converted)
		err(1, "cannot convert the text");

	return converted;
}
