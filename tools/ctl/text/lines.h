/* SPDX-License-Identifier: GPL-2.0 */
/* Reads text a line at a time, whichever system or editor saved it. */
#ifndef LINES_H
#define LINES_H

#include <stdbool.h>
#include <stdio.h>

/* The most bytes that the attribute "message" takes, plus one for a NUL. */
#define MAX_LINE 4096

/* In a line that scrolls, the driver keeps what stands before this at the left. */
#define ANCHOR "\x1f"

/* To start reading, set @in, and @encoding if it is known. Leave the other members zero. */
struct lines {
	FILE *in;
	enum { UNKNOWN, BYTES, UTF16_LE, UTF16_BE } encoding;
	int ahead[2];
	unsigned int ahead_len;
	bool after_cr;
	/* What was read last is only a part of its line. */
	bool goes_on;
};

/*
 * Reads the next line, without its line end. A line that is too long comes in parts,
 * one for each call. Returns false at the end of the input.
 */
bool lines_next(struct lines *lines, char line[MAX_LINE]);

/* Takes every ANCHOR out of @line, so that it does nothing there. */
void remove_anchors(char *line);

#endif
