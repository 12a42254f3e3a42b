// SPDX-License-Identifier: GPL-2.0
/* Measures how near a mistyped word is to a name. */

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

#include "near-miss.h"

#define MOST_SLIPS		2
#define LETTERS_FOR_A_SLIP	4

/* The distance of a word that is only a part of the name. Any with slips alone is nearer. */
#define A_PART			(MOST_SLIPS + 1)

static bool is_same(unsigned char a, unsigned char b)
{
	return tolower(a) == tolower(b);
}

/* Whether at most so many letters are wrong, missing, extra, or swapped with the next. */
static bool is_within(const char *typed, const char *name, unsigned int slips)
{
	for (; *name && is_same(*typed, *name); name++)
		typed++;

	if (!*typed && !*name)
		return true;
	if (!slips--)
		return false;
	if (!*typed || !*name)
		return strlen(typed) + strlen(name) <= slips + 1;

	return is_within(typed + 1, name + 1, slips) || is_within(typed, name + 1, slips) ||
	       is_within(typed + 1, name, slips) ||
	       (is_same(typed[0], name[1]) && is_same(typed[1], name[0]) &&
		is_within(typed + 2, name + 2, slips));
}

static void offer(struct near_miss *miss, const char *name, unsigned int distance)
{
	if (!miss->meant || distance < miss->distance) {
		miss->meant = name;
		miss->distance = distance;
	}
}

void near_miss_consider(struct near_miss *miss, const char *name)
{
	size_t allowed = (strlen(name) + 1) / LETTERS_FOR_A_SLIP;
	unsigned int slips;

	for (slips = 0; slips <= allowed && slips <= MOST_SLIPS; slips++)
		if (is_within(miss->typed, name, slips))
			offer(miss, name, slips);

	if (strlen(miss->typed) >= LETTERS_FOR_A_SLIP && strcasestr(name, miss->typed))
		offer(miss, name, A_PART);
}
