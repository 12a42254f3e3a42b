// SPDX-License-Identifier: GPL-2.0
/* Draws what the simulated matrices show. */

#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "mounting.h"
#include "picture.h"

static const struct wiring fc16 = { "fc16", "+y", "-x" };

const char *picture(void)
{
	unsigned int width = atoi(get("width")), height = atoi(get("height")), x, y;
	const struct mounting mounting = { width / 8, height / 8, &fc16 };
	char *art = calloc(width + 2, height), *end = art, *last_lit = art;
	uint8_t glow[MAX_CHIPS][8];

	read_glow(glow);
	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++)
			*end++ = glows(glow, &mounting, x, y) ? '#' : '.';
		while (end > art && end[-1] == '.')
			end--;

		*end++ = '|';
		if (end - art > 1 && end[-2] == '#')
			last_lit = end;
	}

	*last_lit = '\0';
	return art;
}

const char *picture_of(const char *string)
{
	put(text("\f%s", string));
	return picture();
}
