// SPDX-License-Identifier: GPL-2.0
/* Recognises the characters that have no width. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "zero-width.h"

struct code_range {
	u32 first, last;
};

#include "zero-width-table.h"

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
