// SPDX-License-Identifier: GPL-2.0
/* Breaks text at blanks, and breaks a word only if it is wider than the display. */

#include <string.h>

#include "../common/utf8.h"
#include "wrap.h"

/* Returns the width of the first @len bytes of @text. */
static unsigned int width_of(const struct area *area, const char *text, size_t len)
{
	char start[MAX_LINE];

	snprintf(start, sizeof(start), "%.*s", (int)len, text);
	return preview_width(area->preview, start);
}

/* Returns how many bytes of @text fit into @width. That is at least one character. */
static size_t fitting_length(const struct area *area, const char *text, unsigned int width)
{
	size_t len = 0, next;
	uint32_t code;

	while (text[len] && len < MAX_LINE - UTF8_MAX) {
		next = len + utf8_next(text + len, strnlen(text + len, UTF8_MAX), &code);

		/* A mark that adds nothing to the width stays with its letter. */
		if (len && width_of(area, text, next) > width &&
		    width_of(area, text, next) > width_of(area, text, len))
			break;

		len = next;
	}

	return len;
}

static size_t length_of_words(const struct area *area, const char *text)
{
	size_t len = fitting_length(area, text, area->display.size.width);
	const char *blank = memrchr(text, ' ', len);

	return text[len] && blank ? (size_t)(blank - text) : len;
}

/* A strip that is one module wide takes a letter in each row, and an empty row for a blank. */
static size_t length_of_letter(const struct area *area, const char *text)
{
	size_t len = fitting_length(area, text, 0);
	const char *blank = memchr(text, ' ', len);

	if (*text == ' ')
		return strspn(text, " ");

	return blank ? (size_t)(blank - text) : len;
}

bool wrap_next(const struct area *area, const char **rest, char piece[MAX_LINE])
{
	bool is_strip = area->display.columns == 1;
	const char *text = *rest + (is_strip ? 0 : strspn(*rest, " "));
	size_t len;

	if (!*text)
		return false;

	len = is_strip ? length_of_letter(area, text) : length_of_words(area, text);
	snprintf(piece, MAX_LINE, "%.*s", (int)len, text);
	*rest = text + len;

	return true;
}
