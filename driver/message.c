// SPDX-License-Identifier: GPL-2.0

#include <linux/errno.h>
#include <linux/string.h>

#include "message.h"
#include "parser.h"

struct typist {
	struct max7219_line *line;
	const struct max7219_typeface *face;
	unsigned int x;
};

static int type_command(void *context, const struct max7219_command *command)
{
	struct typist *typist = context;

	if (command->action == MAX7219_PRINT)
		return max7219_line_print(typist->line, typist->face, &typist->x, command->code);
	if (command->action == MAX7219_COMBINE)
		max7219_line_combine(typist->line, typist->x, command->code);

	return 0;
}

static int type_line(struct max7219_line *line, const struct max7219_typeface *face,
		     const char *text, size_t len, bool first)
{
	struct max7219_parser parser = { .start = first ? MAX7219_AT_START : MAX7219_IS_TEXT };
	struct typist typist = { .line = line, .face = face };

	max7219_line_cut(line, 0);

	return max7219_parse(&parser, (const u8 *)text, len, type_command, &typist) ?:
	       max7219_parse_end(&parser, type_command, &typist);
}

/* Types each line into its row, or as a trial into the draft. */
static int type_lines(struct max7219_screen *screen, enum max7219_content content,
		      const char *text, const char *end, bool trial)
{
	unsigned int y;
	int ret;

	for (y = 0; text < end; y++) {
		const char *newline = memchr(text, '\n', end - text) ?: end;
		struct max7219_line *line;

		if (y == screen->layout.rows)
			return -ERANGE;

		line = trial ? &screen->draft : &screen->rows[y].line;
		ret = type_line(line, &screen->face, text, newline - text, !y);
		if (ret)
			return ret;

		if (trial && content == MAX7219_READOUT) {
			max7219_line_measure(line, &screen->face);
			if (line->width > max7219_layout_width(&screen->layout))
				return -ERANGE;
		}
		text = newline + 1;
	}

	return 0;
}

/* Replaces the text, or fails and changes nothing. */
int max7219_message_write(struct max7219_screen *screen, enum max7219_content content,
			  const char *text, size_t len)
{
	int ret;

	/* sysfs has cut a longer write to this, perhaps in silence. */
	if (len >= MAX7219_LINE_MAX)
		return -EMSGSIZE;

	while (len && (text[len - 1] == '\n' || text[len - 1] == '\r'))
		len--;

	ret = type_lines(screen, content, text, text + len, true);
	if (ret)
		return ret;

	max7219_screen_blank(screen, content);
	max7219_screen_home(screen);
	return type_lines(screen, content, text, text + len, false);
}

/* Gives the rows up to the last that has text, cut at a whole character. */
size_t max7219_message_read(const struct max7219_screen *screen, char *buf, size_t size)
{
	unsigned int rows = screen->layout.rows, y;
	char *pos = buf, *end = buf + size;
	bool whole = true;

	while (rows > 1 && !screen->rows[rows - 1].line.shown)
		rows--;

	for (y = 0; y < rows && whole; y++) {
		whole = max7219_line_read(&screen->rows[y].line, &pos, end);
		if (pos < end)
			*pos++ = '\n';
	}

	return pos - buf;
}
