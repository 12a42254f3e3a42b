/* SPDX-License-Identifier: GPL-2.0 */
/* An area is where a command puts its text: a whole display, or one of its rows. */
#ifndef AREA_H
#define AREA_H

#include "../common/display.h"
#include "preview.h"

#define ALL_ROWS -1

struct area {
	struct display display;
	/* The number of the row, or ALL_ROWS. */
	int row;
	/* Is NULL if the command has no use for it. */
	struct preview *preview;
	/* What goes before each line; see anchor.h. It may be NULL. */
	const char *anchor;
	/* The text that was last given to the driver. */
	char shown[MAX_LINE];
};

/* Returns the row that the argument of --row names, or ALL_ROWS if that is NULL. */
int parse_row_or_die(const char *word);
/* Opens a @row of the display with that @name. */
void area_open(struct area *area, const char *name, int row, bool with_preview);
/* Sets the font that the option --font has named. It does nothing if that is NULL. */
void area_set_font(struct area *area, const char *font);

/* Puts @line in visual order, after the anchor. Returns whether it is read from right to left. */
bool area_arrange(const struct area *area, char line[MAX_LINE]);
/*
 * Returns @line as the driver must get it, with Hebrew and Arabic in visual order, and
 * makes the display scroll in the direction in which the line is read. The result is
 * valid until the next call.
 */
const char *area_prepare(struct area *area, const char *line);
/* Replaces the area's text. As in the attribute "message", escapes have no effect. */
void area_put(struct area *area, const char *text);
/* Returns the area's text, whoever wrote it. It is valid until the display is next read. */
const char *area_get(const struct area *area);

#endif
