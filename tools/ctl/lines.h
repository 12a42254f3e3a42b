/* SPDX-License-Identifier: GPL-2.0 */
/* Reads text a line at a time, whatever saved it. */
#ifndef LINES_H
#define LINES_H

#include <stdbool.h>
#include <stdio.h>

/* What the attribute "message" takes, and a NUL. */
#define MAX_LINE 4096

/* Zero all but @in. */
struct lines {
	FILE *in;
	enum { UNKNOWN, BYTES, UTF16_LE, UTF16_BE } encoding;
	int ahead[2];
	unsigned int ahead_len;
	bool after_cr;
};

/* Gives a line without its end, a long one in parts; false at the end of the input. */
bool lines_next(struct lines *lines, char line[MAX_LINE]);

#endif
