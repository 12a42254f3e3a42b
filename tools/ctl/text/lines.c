// SPDX-License-Identifier: GPL-2.0
/* Splits text into lines, whichever line ends it has, and converts UTF-16 to UTF-8. */

#include <err.h>
#include <string.h>

#include "../common/utf8.h"
#include "lines.h"

static int next_byte(struct lines *lines)
{
	return lines->ahead_len ? lines->ahead[--lines->ahead_len] : getc(lines->in);
}

static void put_back(struct lines *lines, int first, int second)
{
	lines->ahead[0] = second;
	lines->ahead[1] = first;
	lines->ahead_len = 2;
}

/*
 * UTF-16 is recognized by its byte-order mark. Without one, it is recognized if the
 * first character is in Latin-1, because one of that character's two bytes is then
 * zero.
 */
static void detect_encoding(struct lines *lines)
{
	int first = getc(lines->in), second = getc(lines->in);

	if ((first == 0xff && second == 0xfe) || (first > 0 && !second))
		lines->encoding = UTF16_LE;
	else if ((first == 0xfe && second == 0xff) || (!first && second > 0))
		lines->encoding = UTF16_BE;
	else
		lines->encoding = BYTES;

	put_back(lines, first, second);
}

static int next_unit(struct lines *lines)
{
	int first = next_byte(lines), second = next_byte(lines);

	if (second == EOF)
		return first == EOF ? EOF : REPLACEMENT;

	return lines->encoding == UTF16_LE ? second << 8 | first : first << 8 | second;
}

static int next_utf16(struct lines *lines)
{
	int high = next_unit(lines), low;

	if (high < 0xd800 || high > 0xdfff)
		return high;
	if (high >= 0xdc00)
		return REPLACEMENT;

	low = next_unit(lines);
	if (low >= 0xdc00 && low <= 0xdfff)
		return 0x10000 + ((high - 0xd800) << 10) + low - 0xdc00;

	if (low != EOF && lines->encoding == UTF16_LE)
		put_back(lines, low & 0xff, low >> 8);
	else if (low != EOF)
		put_back(lines, low >> 8, low & 0xff);

	return REPLACEMENT;
}

/*
 * Returns whether to end this part of a long line: it is nearly full, and ending it
 * here would not cut a UTF-8 character in two.
 */
static bool time_to_split(struct lines *lines, const char *line, const char *end)
{
	if (end - line < MAX_LINE - 2 * UTF8_MAX)
		return false;
	if (lines->encoding != BYTES || end - line >= MAX_LINE - UTF8_MAX)
		return true;

	return (ungetc(getc(lines->in), lines->in) & 0xc0) != 0x80;
}

bool lines_next(struct lines *lines, char line[MAX_LINE])
{
	char *end = line;
	int c = 0;

	if (lines->encoding == UNKNOWN)
		detect_encoding(lines);

	while (!time_to_split(lines, line, end)) {
		bool after_cr = lines->after_cr;

		c = lines->encoding == BYTES ? next_byte(lines) : next_utf16(lines);
		lines->after_cr = c == '\r';
		if (c == '\n' && after_cr)
			continue;
		if (c == '\n' || c == '\r' || c == EOF)
			break;

		/* Bytes pass as they are, since the driver can tell UTF-8 from Windows-1252. */
		if (lines->encoding != BYTES && c)
			end = utf8_append(end, c);
		else if (c)
			*end++ = c;
	}

	if (ferror(lines->in))
		err(1, "cannot read the text");

	*end = '\0';
	lines->goes_on = c != '\n' && c != '\r' && c != EOF;
	return c != EOF || end != line;
}

void remove_anchors(char *line)
{
	char *kept = line;

	for (; *line; line++)
		if (*line != *ANCHOR)
			*kept++ = *line;

	*kept = '\0';
}
