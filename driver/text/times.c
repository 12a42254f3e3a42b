// SPDX-License-Identifier: GPL-2.0
/* Looks at the characters around a blank between two digits, to see whether they make a time. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "times.h"

#define DEGREE_SIGN		0xb0
/* A countdown may have hundreds of hours. */
#define MOST_HOUR_DIGITS	3

/* Returns 0 beyond the ends of the line, and U8_MAX for any character above that. */
static u8 byte_at(const struct max7219_line *line, int x)
{
	return x >= 0 && x < line->trimmed_len ? min_t(u32, line->cells[x], U8_MAX) : 0;
}

/* Counts the digits in a row next to @x: to its right if @step is 1, and to its left with -1. */
static int digits_beside(const struct max7219_line *line, int x, int step)
{
	int count = 0;

	while (count <= MOST_HOUR_DIGITS && isdigit(byte_at(line, x + (count + 1) * step)))
		count++;

	return count;
}

static bool is_one_of(u8 byte, const char *characters)
{
	return byte && strchr(characters, byte);
}

/*
 * Whether a time could have a colon at @x, between two digits. The answer must not depend on
 * whether any other colon is hidden, or the line would jump as the clock blinks.
 */
bool max7219_may_be_in_a_time(const struct max7219_line *line, int x)
{
	int digits = digits_beside(line, x, -1), before = x - digits - 1;
	bool follows_a_number = isdigit(byte_at(line, before - 1));
	u8 after = byte_at(line, x + 3);

	if (digits > MOST_HOUR_DIGITS || digits_beside(line, x, 1) != 2 ||
	    after == '%' || after == DEGREE_SIGN)
		return false;

	/* This is the end of a fraction or of a date. */
	if (follows_a_number && is_one_of(byte_at(line, before), ".,/-"))
		return false;

	/* Only seconds can follow the minutes, and no fraction comes after those. */
	if (follows_a_number && is_one_of(byte_at(line, before), ": "))
		return !after || is_one_of(after, " :hapAP");

	return true;
}
