/* SPDX-License-Identifier: GPL-2.0 */
/* Tells what is left of a line when the driver has read its escapes and control characters. */
#ifndef PRINTED_H
#define PRINTED_H

#include <stdint.h>

#include "lines.h"

/* Fills in the characters of @line, which has fewer than MAX_LINE bytes. Returns how many. */
int line_characters(const char *line, uint32_t codes[MAX_LINE]);
/* Whether the driver would show nothing for @line. The Python module has the same rule. */
bool line_is_blank(const char *line);
/* Whether the driver takes @code for an emoji or a like symbol. */
bool is_pictograph(uint32_t code);

#endif
