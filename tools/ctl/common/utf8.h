/* SPDX-License-Identifier: GPL-2.0 */
/* Reads and writes single characters of UTF-8, whatever the locale is. */
#ifndef UTF8_H
#define UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_MAX	4
#define REPLACEMENT	0xfffd

/* Writes @code at @end, and returns the new end. */
char *utf8_append(char *end, uint32_t code);
/* Reads the first character of the @size bytes at @text. Returns its length, or 0 if it is bad. */
size_t utf8_next(const char *text, size_t size, uint32_t *code);
bool utf8_is_valid(const char *text);

#endif
