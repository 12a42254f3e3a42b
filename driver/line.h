/* SPDX-License-Identifier: GPL-2.0 */
/* One line of text: editing it, measuring it, drawing it and reading it back. */
#ifndef MAX7219_LINE_H
#define MAX7219_LINE_H

#include <linux/types.h>

#include "typeface.h"

#define MAX7219_LINE_MAX	4096

/**
 * struct max7219_line - a line of text
 * @cells: room for MAX7219_LINE_MAX cells
 * @len: the cells in use; all after them are blank
 * @edited: it must be measured again before the members below are used
 * @shown: @len without the trailing blanks
 * @width: the columns that those take
 * @hash: tells a change from the same text written again
 * @mark: the cell at which drawing last began, so that a scroll step need not search
 * @mark_x: that cell's column
 */
struct max7219_line {
	u32 *cells;
	unsigned int len;
	bool edited;
	unsigned int shown;
	unsigned int width;
	u32 hash;
	unsigned int mark;
	int mark_x;
};

/* @x is the cursor, 0 to MAX7219_LINE_MAX. */
int max7219_line_print(struct max7219_line *line, const struct max7219_typeface *face,
		       unsigned int *x, u32 code);
void max7219_line_combine(struct max7219_line *line, unsigned int x, u32 mark);
void max7219_line_erase(struct max7219_line *line, unsigned int x);
void max7219_line_cut(struct max7219_line *line, unsigned int x);

bool max7219_line_measure(struct max7219_line *line, const struct max7219_typeface *face);

/* These need a measured line. */
void max7219_line_draw(struct max7219_line *line, const struct max7219_typeface *face, int left,
		       u8 *canvas, unsigned int width);
bool max7219_line_read(const struct max7219_line *line, char **pos, const char *end);

#endif
