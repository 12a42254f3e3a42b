// SPDX-License-Identifier: GPL-2.0
/* Joins a letter and a mark into one character, and takes such a character apart. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "composition.h"

struct composition {
	u16 code, letter, mark;
};

struct variant {
	u16 code, original;
};

#include "composition-table.h"

/*
 * A Korean syllable is a first consonant, a vowel and perhaps a last consonant.
 * Unicode has all of them in order, so their codes can be calculated.
 */
#define FIRST_SYLLABLE		0xac00
#define FIRST_LEADING		0x1100
#define FIRST_VOWEL		0x1161
#define FIRST_TRAILING		0x11a8
#define NUM_LEADING		19
#define NUM_VOWELS		21
#define NUM_TRAILING		27
#define SYLLABLES_PER_VOWEL	(1 + NUM_TRAILING)
#define NUM_SYLLABLES		(NUM_LEADING * NUM_VOWELS * SYLLABLES_PER_VOWEL)

/* The marks from U+0300 to this one are the usual accents that stand above a letter. */
#define LAST_ACCENT_ABOVE	0x314

static u32 compose_korean(u32 first, u32 second)
{
	u32 leading = first - FIRST_LEADING, vowel = second - FIRST_VOWEL;
	u32 syllable = first - FIRST_SYLLABLE, trailing = second - FIRST_TRAILING;

	if (leading < NUM_LEADING && vowel < NUM_VOWELS)
		return FIRST_SYLLABLE + (leading * NUM_VOWELS + vowel) * SYLLABLES_PER_VOWEL;
	if (syllable < NUM_SYLLABLES && !(syllable % SYLLABLES_PER_VOWEL) &&
	    trailing < NUM_TRAILING)
		return first + 1 + trailing;

	return 0;
}

static u32 compose_in_order(u32 letter, u32 mark)
{
	const struct composition *entry;

	for (entry = compositions; entry < compositions + ARRAY_SIZE(compositions); entry++)
		if (entry->letter == letter && entry->mark == mark)
			return entry->code;

	return compose_korean(letter, mark);
}

/* Returns the one character that means @letter followed by @mark, or 0 if there is none. */
u32 max7219_compose(u32 letter, u32 mark)
{
	u32 code = compose_in_order(letter, mark), first_mark;

	if (code)
		return code;

	/*
	 * Unicode puts a mark below the letter first, and then the one above: "ệ" is
	 * "ẹ" with a circumflex. Vietnamese keyboards write "ê" and then the dot.
	 */
	letter = max7219_decompose(letter, &first_mark);
	if (!first_mark || first_mark > LAST_ACCENT_ABOVE || mark <= LAST_ACCENT_ABOVE)
		return 0;

	return compose_in_order(compose_in_order(letter, mark), first_mark);
}

/* The entries of both tables start with the code by which they are sorted. */
static int compare_with_entry(const void *key, const void *entry)
{
	return *(const u32 *)key - *(const u16 *)entry;
}

/*
 * Returns the letter that @code is made from, and puts its last mark in @mark. If
 * @code is only another form of that letter, @mark is 0. If @code is not made from
 * anything, both are 0.
 */
u32 max7219_decompose(u32 code, u32 *mark)
{
	const struct composition *composition;
	const struct variant *variant;

	composition = bsearch(&code, compositions, ARRAY_SIZE(compositions), sizeof(*composition),
			      compare_with_entry);
	*mark = composition ? composition->mark : 0;
	if (composition)
		return composition->letter;

	variant = bsearch(&code, variants, ARRAY_SIZE(variants), sizeof(*variant),
			  compare_with_entry);
	return variant ? variant->original : 0;
}
