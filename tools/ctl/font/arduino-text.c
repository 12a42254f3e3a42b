// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the text from which MD_MAX72XX's txt2font makes a font. A line that starts with a point is
 * a command. The lines after ".CHAR 65" draw that character, with a blank for a dark pixel.
 */

#include <sys/param.h>

#include "font.h"

#define NO_BREAK_SPACE	0xa0
/* This is more than a glyph may have, so that one that is too large is noticed. */
#define MAX_SIDE	(MAX_GLYPH_PIXELS + 1)

struct text {
	const char *next, *end;
	/* The last line, with a byte for each character. */
	char line[MAX_SIDE + 1];
	/* The character that is being drawn, or -1, and its rows so far. */
	long number;
	char rows[MAX_SIDE][MAX_SIDE + 1];
	unsigned int num_rows;
};

/* Zeros count for nothing, so that a file in UTF-16 reads as one in ASCII does. */
static void skip_if_next(struct text *text, char c)
{
	while (text->next < text->end && !*text->next)
		text->next++;

	text->next += text->next < text->end && *text->next == c;
}

/* A line may end in LF, CRLF or CR. */
static bool next_line(struct text *text)
{
	size_t len = 0;
	uint32_t code;

	if (text->next == text->end)
		return false;

	memset(text->line, 0, sizeof(text->line));
	while (text->next < text->end && *text->next != '\n' && *text->next != '\r') {
		size_t size = utf8_next(text->next, text->end - text->next, &code);

		code = size ? code : (uint8_t)*text->next;
		text->next += size ?: 1;
		if (code == '\t' || code == NO_BREAK_SPACE)
			code = ' ';
		if (len < MAX_SIDE && code >= ' ')
			text->line[len++] = MIN(code, '~');
	}

	skip_if_next(text, '\r');
	skip_if_next(text, '\n');
	return true;
}

/* Returns what follows the command @name, or NULL if the line is anything else. */
static const char *after(const struct text *text, const char *name)
{
	return strncasecmp(text->line, name, strlen(name)) ? NULL : text->line + strlen(name);
}

static bool starts_as_font(struct text text)
{
	while (next_line(&text) && !text.line[strspn(text.line, " ")])
		;

	return after(&text, ".NAME") || after(&text, ".FONT_HEIGHT") || after(&text, ".HEIGHT") ||
	       after(&text, ".WIDTH") || after(&text, ".NOTE") || after(&text, ".CHAR");
}

static bool is_lit(const struct drawing *drawing, unsigned int x, unsigned int y)
{
	const struct text *text = drawing->pixels;

	return text->rows[y][x] > ' ';
}

static void end_character(struct text *text, struct arduino_font *font)
{
	const struct drawing drawing = { MAX_SIDE, text->num_rows, 0, 0, is_lit, text };

	if (text->number >= 0)
		arduino_add_glyph(font, text->number, &drawing);

	text->number = -1;
	text->num_rows = 0;
}

static bool has_code_above_255(struct text text)
{
	while (next_line(&text))
		if (after(&text, ".CHAR") && strtol(after(&text, ".CHAR"), NULL, 10) > UINT8_MAX)
			return true;

	return false;
}

static const char *read_characters(struct text *text, struct arduino_font *font)
{
	while (next_line(text) && !after(text, ".END")) {
		const char *number = after(text, ".CHAR"), *height = after(text, ".HEIGHT");
		char *end;

		if (number) {
			end_character(text, font);
			text->number = strtol(number, &end, 10);
			if (end == number || text->number < 0 || *end > ' ')
				return "a line \".CHAR\" lacks its decimal number";
		} else if (height) {
			font->frame.bottom = strtol(height, NULL, 10) == 2 ? -2 * MODULE : -MODULE;
		} else if (*text->line != '.' && text->num_rows < MAX_SIDE) {
			memcpy(text->rows[text->num_rows++], text->line, sizeof(text->line));
		}
	}

	end_character(text, font);
	return NULL;
}

bool arduino_read_text(const uint8_t *file, size_t size, struct arduino_font *font,
		       const char **fault)
{
	struct text text = { (const char *)file, (const char *)file + size, .number = -1 };

	/* This passes over a byte-order mark. */
	while (text.next < text.end && (uint8_t)*text.next > '~')
		text.next++;

	if (!starts_as_font(text))
		return false;

	font->frame.bottom = -MODULE;
	font->is_unicode = has_code_above_255(text);
	*fault = read_characters(&text, font);
	return true;
}
