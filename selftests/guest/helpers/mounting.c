// SPDX-License-Identifier: GPL-2.0
/* Works out which LED of which chip is at each pixel of a wall of matrices. */

#include <string.h>

#include "board.h"
#include "mounting.h"

const struct wiring wirings[] = {
	{ "dr0cr0rr0", "-x", "+y" }, { "dr1cr0rr0", "+y", "-x" },
	{ "dr0cr0rr1", "+x", "+y" }, { "dr1cr0rr1", "-y", "-x" },
	{ "dr0cr1rr0", "-x", "-y" }, { "dr1cr1rr0", "+y", "+x" },
	{ "dr0cr1rr1", "+x", "-y" }, { "dr1cr1rr1", "-y", "+x" },
	{ "generic", "-x", "-y" }, { "fc16", "+y", "-x" },
	{ "parola", "+y", "+x" }, { "icstation", "-y", "+x" },
	{ }
};

const struct wiring *wiring_named(const char *name)
{
	const struct wiring *wiring;

	for (wiring = wirings; wiring->name; wiring++)
		if (!strcmp(wiring->name, name))
			return wiring;

	fail("no wiring is called %s", name);
}

static unsigned int coordinate(const char *rule, unsigned int x, unsigned int y)
{
	unsigned int value = rule[1] == 'x' ? x : y;

	return rule[0] == '+' ? value : 7 - value;
}

bool glows(const uint8_t glow[][8], const struct mounting *mounting, unsigned int x,
	   unsigned int y)
{
	unsigned int columns = mounting->columns, row, column, chip, turns = 0;

	if (mounting->rotated) {
		x = 8 * columns - 1 - x;
		y = 8 * mounting->rows - 1 - y;
	}

	row = y / 8;
	y %= 8;
	if (mounting->serpentine && row % 2) {
		x = 8 * columns - 1 - x;
		y = 7 - y;
	}

	column = mounting->reversed ? x / 8 : columns - 1 - x / 8;
	chip = mounting->order ? mounting->order[row * columns + x / 8] : row * columns + column;
	if (mounting->turns)
		turns = mounting->turns[row * columns + x / 8];

	/* Turn the module back, anticlockwise: its top right corner becomes the top left one. */
	for (x %= 8; turns; turns--) {
		unsigned int from_right = 7 - x;

		x = y;
		y = from_right;
	}

	return glow[chip][coordinate(mounting->wiring->line, x, y)] >>
	       coordinate(mounting->wiring->bit, x, y) & 1;
}

const char *seen(const struct mounting *mounting)
{
	unsigned int width = 8 * mounting->columns, size = width * mounting->rows, i;
	uint8_t glow[MAX_CHIPS][8], body[8 * MAX_CHIPS] = { };

	read_glow(glow);
	for (i = 0; i < 8 * size; i++)
		body[i / 8] |= glows(glow, mounting, i % width, i / width) << (7 - i % 8);

	return hex(body, size);
}

const char *put_random_frame(const struct mounting *mounting)
{
	unsigned int size = 8 * mounting->columns * mounting->rows;
	uint8_t frame[8 * MAX_CHIPS];

	random_fill(frame, size);
	put_frame(frame, size);
	return hex(frame, size);
}
