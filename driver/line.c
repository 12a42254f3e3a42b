// SPDX-License-Identifier: GPL-2.0

#include <linux/errno.h>
#include <linux/jhash.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset.h"
#include "line.h"

#define BLANK ' '

static u32 cell_at(const struct max7219_line *line, unsigned int x)
{
	return x < line->len ? line->cells[x] : BLANK;
}

static void put_cell(struct max7219_line *line, unsigned int x, u32 cell)
{
	while (line->len <= x)
		line->cells[line->len++] = BLANK;

	line->cells[x] = cell;
	line->edited = true;
}

int max7219_line_print(struct max7219_line *line, const struct max7219_typeface *face,
		       unsigned int *x, u32 code)
{
	if (max7219_is_point(code) && *x &&
	    max7219_typeface_takes_point(face, cell_at(line, *x - 1))) {
		put_cell(line, *x - 1, cell_at(line, *x - 1) | code << MAX7219_CELL_POINT_SHIFT);
		return 0;
	}

	if (*x == MAX7219_LINE_MAX)
		return -EMSGSIZE;

	put_cell(line, (*x)++, code);
	return 0;
}

/* Puts an accent on the letter left of the cursor, if Latin-1 has the two as one. */
void max7219_line_combine(struct max7219_line *line, unsigned int x, u32 mark)
{
	if (x && x <= line->len)
		put_cell(line, x - 1, max7219_compose(line->cells[x - 1], mark));
}

void max7219_line_erase(struct max7219_line *line, unsigned int x)
{
	if (x < line->len)
		put_cell(line, x, BLANK);
}

/* Blanks the line from @x on. */
void max7219_line_cut(struct max7219_line *line, unsigned int x)
{
	if (x < line->len) {
		line->len = x;
		line->edited = true;
	}
}

/* Returns whether the line has changed since it was last measured. */
bool max7219_line_measure(struct max7219_line *line, const struct max7219_typeface *face)
{
	unsigned int old_width = line->width, i;
	u32 old_hash = line->hash;

	if (!line->edited)
		return false;

	line->shown = line->len;
	while (line->shown && max7219_ascii_form(line->cells[line->shown - 1]) == BLANK)
		line->shown--;

	line->width = 0;
	for (i = 0; i < line->shown; i++)
		line->width += max7219_typeface_advance(face, line->cells[i]);
	if (line->shown)
		line->width -= max7219_typeface_spacing(face);

	line->hash = jhash2(line->cells, line->shown, 0);
	line->mark = 0;
	line->mark_x = 0;
	line->edited = false;

	return line->hash != old_hash || line->width != old_width;
}

/* Moves the mark to the cell that holds column @x, or past the last cell. */
static void move_mark(struct max7219_line *line, const struct max7219_typeface *face, int x)
{
	if (x < line->mark_x / 2) {
		line->mark = 0;
		line->mark_x = 0;
	}

	while (line->mark && line->mark_x > x)
		line->mark_x -= max7219_typeface_advance(face, line->cells[--line->mark]);

	while (line->mark < line->shown) {
		int next_x = line->mark_x + max7219_typeface_advance(face, line->cells[line->mark]);

		if (next_x > x)
			break;

		line->mark++;
		line->mark_x = next_x;
	}
}

/* Draws what is visible when the line starts at column @left of the canvas. */
void max7219_line_draw(struct max7219_line *line, const struct max7219_typeface *face, int left,
		       u8 *canvas, unsigned int width)
{
	unsigned int i = 0;
	int x = left;

	if (left < 0) {
		move_mark(line, face, -left);
		i = line->mark;
		x += line->mark_x;
	}

	for (; i < line->shown && x < (int)width; i++)
		x += max7219_typeface_draw(face, line->cells[i], x, canvas, width);
}

/* Appends the line as UTF-8 at @pos. Returns false if it had to be cut at @end. */
bool max7219_line_read(const struct max7219_line *line, char **pos, const char *end)
{
	char bytes[MAX7219_UTF8_MAX + 1];
	unsigned int i;

	for (i = 0; i < line->shown; i++) {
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
