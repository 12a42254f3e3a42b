/* SPDX-License-Identifier: GPL-2.0 */
/* An area is where a command puts its text: a whole display, or one of its rows. */
#ifndef AREA_H
#define AREA_H

#include "../commands.h"
#include "preview.h"

struct area {
	struct display display;
	/* The number of the row, or ALL_ROWS. */
	int row;
	/* Is NULL if the command has no use for it. */
	struct preview *preview;
	/* The text that was last given to the driver. */
	char shown[MAX_LINE];
};

/* Opens the display and the row that @options name, and sets the font that they name. */
void area_open(struct area *area, const struct options *options, bool with_preview);

/*
 * Returns @line as the driver must get it, with Hebrew and Arabic in visual order, and
 * makes the display scroll in the direction in which the line is read. The result is
 * valid until the next call.
 */
const char *area_prepare(struct area *area, const char *line);
/* Replaces the area's text. As in the attribute "message", escapes have no effect. */
void area_put(struct area *area, const char *text);
/* Returns the area's text, whoever wrote it. It is valid as long as that of display_get(). */
const char *area_get(const struct area *area);

#endif
