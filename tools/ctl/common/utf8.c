// SPDX-License-Identifier: GPL-2.0
/* Encodes and decodes UTF-8. The C library's functions would do so only in a UTF-8 locale. */

#include <string.h>

#include "utf8.h"

char *utf8_append(char *end, uint32_t code)
{
	int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

	*end++ = more ? 0xff80 >> more | code >> 6 * more : code;
	while (more--)
		*end++ = 0x80 | (code >> 6 * more & 0x3f);

	return end;
}

size_t utf8_next(const char *text, size_t size, uint32_t *code)
{
	unsigned char first = size ? *text : 0;
	size_t len = 1 + (first >= 0xc0) + (first >= 0xe0) + (first >= 0xf0), i;
	char again[UTF8_MAX];

	if (len > size)
		return 0;

	*code = len == 1 ? first : first & 0x7f >> len;
	for (i = 1; i < len; i++)
		*code = *code << 6 | (text[i] & 0x3f);

	if (*code > 0x10ffff || (*code >= 0xd800 && *code <= 0xdfff))
		return 0;

	/* A character has only one valid encoding, so encoding it again finds other faults. */
	return utf8_append(again, *code) == again + len && !memcmp(again, text, len) ? len : 0;
}

bool utf8_is_valid(const char *text)
{
	size_t len;
	uint32_t code;

	while (*text && (len = utf8_next(text, strnlen(text, UTF8_MAX), &code)))
		text += len;

	return !*text;
}
