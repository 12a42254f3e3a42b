// SPDX-License-Identifier: GPL-2.0
/* Writes text to a whole display through "message", or to one row through the device. */

#include <err.h>
#include <string.h>

#include "../common/command.h"
#include "../common/setting.h"
#include "area.h"
#include "bidi.h"
#include "direction.h"

/* Goes to the start of a row, erases it, prints, and leaves the cursor in the next row. */
#define REPLACE_ROW "\033[Lx0y%d;\033[2K%s\n"

int parse_row_or_die(const char *word)
{
	return word ? parse_number_or_die("--row", word, 0, MAX_ROWS - 1) : ALL_ROWS;
}

void area_open(struct area *area, const char *name, int row, bool with_preview)
{
	display_open_or_die(&area->display, name);
	area->row = row;
	if (with_preview || area->row != ALL_ROWS)
		area->preview = preview_open(&area->display);
}

void area_set_font(struct area *area, const char *font)
{
	if (!font)
		return;

	display_need_matrix_or_die(&area->display, "--font");
	setting_write_or_die(&area->display, "font", font);
	if (area->preview)
		preview_update(area->preview);
}

bool area_arrange(const struct area *area, char line[MAX_LINE])
{
	size_t anchor_len = area->anchor ? strlen(area->anchor) : 0;
	bool right_to_left = put_in_visual_order(line);

	/* A line of the greatest length goes without the anchor, rather than lose its end. */
	if (anchor_len && anchor_len + strlen(line) < MAX_LINE) {
		memmove(line + anchor_len, line, strlen(line) + 1);
		memcpy(line, area->anchor, anchor_len);
	}

	return right_to_left;
}

const char *area_prepare(struct area *area, const char *line)
{
	static char visual[MAX_LINE];
	bool right_to_left;

	snprintf(visual, sizeof(visual), "%s", line);

	/* All rows have the same direction, so one row must not change it. */
	right_to_left = area_arrange(area, visual);
	if (area->row == ALL_ROWS)
		direction_follow(&area->display, right_to_left);

	if (area->preview)
		preview_update(area->preview);

	return visual;
}

static void put_in_row(const struct area *area, char *line)
{
	char plain[MAX_PLAIN], escaped[sizeof(REPLACE_ROW) + MAX_PLAIN];
	int rows = preview_rows(area->preview);
	bool was_turned;
	char *newline;

	/* The driver would use its last row instead, and that is someone else's. */
	if (area->row >= rows)
		errx(1, "no row %d: in its font, %s has %d row%s, and the top one is 0", area->row,
		     area->display.name, rows, rows == 1 ? "" : "s");

	while ((newline = strchr(line, '\n')))
		*newline = ' ';

	preview_plain(area->preview, line, plain);
	snprintf(escaped, sizeof(escaped), REPLACE_ROW, area->row, plain);

	was_turned = direction_is_turned(&area->display);
	display_print_or_die(&area->display, escaped);
	if (was_turned)
		direction_turn_back_if_gone(&area->display);
}

void area_put(struct area *area, const char *text)
{
	snprintf(area->shown, sizeof(area->shown), "%s", text);
	if (area->row == ALL_ROWS)
		display_set_or_die(&area->display, "message", area->shown);
	else
		put_in_row(area, area->shown);
}

const char *area_get(const struct area *area)
{
	const char *text = display_get_or_die(&area->display, "message");
	static char line[MAX_LINE];
	int row;

	if (area->row == ALL_ROWS)
		return text;

	for (row = 0; row < area->row && *text; text++)
		row += *text == '\n';

	snprintf(line, sizeof(line), "%.*s", (int)strcspn(text, "\n"), text);
	return line;
}
