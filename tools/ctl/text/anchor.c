// SPDX-License-Identifier: GPL-2.0
/* Turns the argument of --pin into the start of a line. */

#include <err.h>
#include <string.h>

#include "../common/command.h"
#include "../common/format.h"
#include "anchor.h"
#include "bidi.h"

/* This leaves most of a notice's bytes for the text that moves. */
#define MAX_ANCHOR_BYTES 200

const char *parse_anchor_or_die(const char *text)
{
	char line[MAX_LINE];

	if (!text || !*text)
		return "";
	if (strlen(text) > MAX_ANCHOR_BYTES || strpbrk(text, "\r\n"))
		errx(USAGE_ERROR, "--pin takes one line of at most %d bytes", MAX_ANCHOR_BYTES);

	snprintf(line, sizeof(line), "%s", text);
	remove_anchors(line);
	put_in_visual_order(line);

	return format("%s" ANCHOR, line);
}
