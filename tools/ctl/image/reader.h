/* SPDX-License-Identifier: GPL-2.0 */
/* A reader takes the images in a file, and hands each on as soon as it has been read. */
#ifndef READER_H
#define READER_H

#include <stdio.h>

#include "lighter.h"

#define NOT_AN_IMAGE "not a PBM, PGM, PPM, PNG, GIF, JPEG, BMP or XBM image, or a C array"

struct reader {
	FILE *in;
	struct lighter *lighter;
	/* Says why reading has failed. */
	char error[200];
};

/* These, and each format's read_ function, return false if they fail, and then have set @error. */
/* Refuses a @file in a format that has to be converted first. */
bool reader_check_format(struct reader *reader, const uint8_t *file, size_t size);
bool reader_check_size(struct reader *reader, unsigned int width, unsigned int height);
[[gnu::format(printf, 2, 3)]] bool reader_fail(struct reader *reader, const char *format, ...);

#endif
