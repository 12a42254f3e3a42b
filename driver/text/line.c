// SPDX-License-Identifier: GPL-2.0
/* Stores a line of text as cells, and draws the part of it that is in view. */

#include <linux/errno.h>
#include <linux/jhash.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../fonts/ascii.h"
#include "combining.h"
#include "line.h"
#include "utf8.h"

#define BLANK ' '

static u32 cell_at(const struct max7219_line *line, unsigned int x)
{
	return x < line->len ? line->cells[x] : BLANK;
}

static bool is_blank(u32 cell)
{
	return max7219_ascii_form(cell) == BLANK;
}

static void put_cell(struct max7219_line *line, unsigned int x, u32 cell)
{
	while (line->len <= x)
		line->cells[line->len++] = BLANK;

	line->cells[x] = cell;
	line->edited = true;
}

/* Puts a character at the cursor and moves the cursor on. Returns -EMSGSIZE at the line's end. */
int max7219_line_print(struct max7219_line *line, const struct max7219_font *font,
		       unsigned int *x, u32 code)
{
	if (max7219_is_point(code) && *x && max7219_font_can_fold(font, cell_at(line, *x - 1))) {
		put_cell(line, *x - 1, cell_at(line, *x - 1) | code << MAX7219_CELL_POINT_SHIFT);
		return 0;
	}

	if (*x == MAX7219_LINE_MAX)
		return -EMSGSIZE;

	put_cell(line, (*x)++, code);
	return 0;
}

/* Puts an accent on the letter left of the cursor, if there is a character for the two. */
void max7219_line_combine(struct max7219_line *line, unsigned int x, u32 mark)
{
	if (x && x <= line->len)
		put_cell(line, x - 1, max7219_combine(line->cells[x - 1], mark));
}

/* Blanks the one cell at @x. */
void max7219_line_erase(struct max7219_line *line, unsigned int x)
{
	if (x < line->len)
		put_cell(line, x, BLANK);
}

/* Blanks the line from @x on. */
void max7219_line_truncate(struct max7219_line *line, unsigned int x)
{
	if (x < line->len) {
		line->len = x;
		line->edited = true;
	}
}

/* Returns whether the line's text or its width has changed since it was last measured. */
bool max7219_line_measure(struct max7219_line *line, const struct max7219_font *font)
{
	unsigned int old_width = line->width, i;
	u32 old_hash = line->hash;

	if (!line->edited)
		return false;

	line->trimmed_len = line->len;
	while (line->trimmed_len && is_blank(line->cells[line->trimmed_len - 1]))
		line->trimmed_len--;

	line->width = 0;
	for (i = 0; i < line->trimmed_len; i++)
		line->width += max7219_font_advance(font, line->cells[i]);
	if (line->trimmed_len)
		line->width -= max7219_font_spacing(font);

	line->hash = jhash2(line->cells, line->trimmed_len, 0);
	line->bookmark = 0;
	line->bookmark_column = 0;
	line->edited = false;

	return line->hash != old_hash || line->width != old_width;
}

/* Moves the bookmark to the cell that covers @column, or past the last cell if none does. */
static void move_bookmark(struct max7219_line *line, const struct max7219_font *font, int column)
{
	unsigned int i = line->bookmark;
	int start = line->bookmark_column;

	/* After a loop has wrapped round, the line's start is nearer than the bookmark. */
	if (column < start / 2) {
		i = 0;
		start = 0;
	}

	while (i && start > column)
		start -= max7219_font_advance(font, line->cells[--i]);

	for (; i < line->trimmed_len; i++) {
		int next_start = start + max7219_font_advance(font, line->cells[i]);

		if (next_start > column)
			break;

		start = next_start;
	}

	line->bookmark = i;
	line->bookmark_column = start;
}

/* Draws the line so that it starts at column @left of the canvas, which may be out of view. */
void max7219_line_draw(struct max7219_line *line, const struct max7219_font *font, int left,
		       u8 *canvas, unsigned int width)
{
	unsigned int i = 0;
	int x = left;

	if (left < 0) {
		move_bookmark(line, font, -left);
		i = line->bookmark;
		x += line->bookmark_column;
	}

	for (; i < line->trimmed_len && x < (int)width; i++)
		x += max7219_font_draw(font, line->cells[i], x, canvas, width);
}

/* Writes the line as UTF-8 at @pos, and moves @pos on. Returns false if it ran into @end. */
bool max7219_line_read(const struct max7219_line *line, char **pos, const char *end)
{
	char bytes[MAX7219_UTF8_MAX + 1];
	unsigned int i;

	for (i = 0; i < line->trimmed_len; i++) {
		u32 cell = line->cells[i];
		int len = max7219_utf8_encode(MAX7219_CELL_CODE(cell), bytes);

		bytes[len] = cell >> MAX7219_CELL_POINT_SHIFT;
		if (bytes[len])
			len++;
		if (len > end - *pos)
			return false;

		memcpy(*pos, bytes, len);
		*pos += len;
	}

	return true;
}
