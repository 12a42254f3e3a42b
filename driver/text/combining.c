// SPDX-License-Identifier: GPL-2.0
/* Recognises the characters that have no width, and joins accents to their letters. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "combining.h"

struct code_range {
	u32 first, last;
};

#include "zero-width-table.h"

/* Each combining accent, the letters that Latin-1 has with that accent, and how they look then. */
static const struct accent {
	u16 mark;
	const char *plain;
	const u16 *accented;
} accents[] = {
	{ 0x300, "AEIOUaeiou",   L"ÀÈÌÒÙàèìòù" },
	{ 0x301, "AEIOUYaeiouy", L"ÁÉÍÓÚÝáéíóúý" },
	{ 0x302, "AEIOUaeiou",   L"ÂÊÎÔÛâêîôû" },
	{ 0x303, "ANOano",       L"ÃÑÕãñõ" },
	{ 0x308, "AEIOUaeiouy",  L"ÄËÏÖÜäëïöüÿ" },
	{ 0x30a, "Aa",           L"Åå" },
	{ 0x327, "Cc",           L"Çç" },
};

static int compare_with_range(const void *key, const void *element)
{
	const struct code_range *range = element;
	const u32 *code = key;

	if (*code < range->first)
		return -1;

	return *code > range->last;
}

bool max7219_is_zero_width(u32 code)
{
	/* Most text is below the first range, and needs no search. */
	if (code < zero_width_ranges[0].first)
		return false;

	return bsearch(&code, zero_width_ranges, ARRAY_SIZE(zero_width_ranges),
		       sizeof(*zero_width_ranges), compare_with_range);
}

/*
 * Some systems, such as macOS, write "é" as "e" and then a combining accent.
 * Returns the one character that means @letter with @mark, or else just @letter.
 */
u32 max7219_combine(u32 letter, u32 mark)
{
	const struct accent *accent;
	unsigned int i;

	for (accent = accents; accent < accents + ARRAY_SIZE(accents); accent++)
		for (i = 0; accent->mark == mark && accent->plain[i]; i++)
			if (accent->plain[i] == letter)
				return accent->accented[i];

	return letter;
}
