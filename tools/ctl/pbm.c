// SPDX-License-Identifier: GPL-2.0
/* Parses PBM images, in both the plain (P1) and the raw (P4) format. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "pbm.h"

#define MAX_SIDE 99999999

static enum pbm_result bad(struct pbm *image, const char *cause)
{
	snprintf(image->error, sizeof(image->error), "%s", cause);
	return PBM_BAD;
}

/* Returns the next character. It skips a comment, and returns the line end that closes it. */
static int next_char(FILE *in)
{
	int c = getc(in);

	if (c == '#')
		while (c != '\n' && c != '\r' && c != EOF)
			c = getc(in);

	return c;
}

static int next_visible(FILE *in)
{
	int c;

	do {
		c = next_char(in);
	} while (isspace(c));

	return c;
}

/* Reads a width or a height, and the one blank after it. Returns 0 if there is no valid number. */
static unsigned int read_side(FILE *in)
{
	unsigned int side = 0;
	int c;

	for (c = next_visible(in); isdigit(c) && side <= MAX_SIDE; c = next_char(in))
		side = side * 10 + c - '0';

	return isspace(c) ? side : 0;
}

static enum pbm_result read_pixels(FILE *in, struct pbm *image, bool raw)
{
	uint8_t *pixel = image->pixels;
	unsigned int x, y;
	int c = 0;

	for (y = 0; y < image->height; y++) {
		for (x = 0; x < image->width; x++) {
			if (!raw || x % 8 == 0)
				c = raw ? getc(in) : next_visible(in);

			if (c == EOF) {
				snprintf(image->error, sizeof(image->error),
					 "truncated in row %u of %u", y + 1, image->height);
				return PBM_BAD;
			}
			if (!raw && c != '0' && c != '1')
				return bad(image, "a pixel is neither 0 nor 1");

			*pixel++ = raw ? c >> (7 - x % 8) & 1 : c - '0';
		}
	}

	return PBM_IMAGE;
}

enum pbm_result pbm_read(FILE *in, struct pbm *image, unsigned int max_width,
			 unsigned int max_height)
{
	int c = next_visible(in), kind;

	/* Windows editors put a byte-order mark before a plain image. */
	if (c == 0xef && getc(in) == 0xbb && getc(in) == 0xbf)
		c = next_visible(in);
	if (c == EOF)
		return ferror(in) ? bad(image, strerror(errno)) : PBM_END;

	kind = c == 'P' ? getc(in) : 0;
	if (kind != '1' && kind != '4')
		return bad(image, "not a PBM image; \"convert FILE pbm:-\" makes one");

	image->width = read_side(in);
	image->height = image->width ? read_side(in) : 0;
	if (!image->height)
		return bad(image, feof(in) ? "truncated in the header" :
					     "the header has no valid width and height");
	if (image->width > max_width || image->height > max_height)
		return PBM_TOO_LARGE;

	free(image->pixels);
	image->pixels = calloc(image->width, image->height);
	if (!image->pixels)
		return bad(image, strerror(errno));

	return read_pixels(in, image, kind == '4');
}
