/* SPDX-License-Identifier: GPL-2.0 */
/* The input of a command that shows text: its words, or else standard input. */
#ifndef INPUT_H
#define INPUT_H

#include "lines.h"

#define ENCODING_HELP "read another encoding than UTF-8 or UTF-16"

struct input {
	/* The input as it comes, and the reader of its lines. */
	FILE *file;
	struct lines lines;
	bool has_warned_of_encoding;
};

/* @encoding is the argument of --encoding, or NULL. */
void input_open(struct input *input, char **words, const char *encoding);
/* Reads the next line, as lines_next() does. */
bool input_next(struct input *input, char line[MAX_LINE]);
/* Whether all input is there, or is within @timeout_ms, so that reading will not have to wait. */
bool input_is_complete(const struct input *input, int timeout_ms);

#endif
