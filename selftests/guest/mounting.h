/* SPDX-License-Identifier: GPL-2.0 */
/* What someone in front of a wall of matrices sees, however they are wired and mounted. */
#ifndef MOUNTING_H
#define MOUNTING_H

#include <stdbool.h>
#include <stdint.h>

/* The DIG lines are rows or columns, and the rows and the columns each run either way. */
#define WIRINGS (2 * 2 * 2)

/* The DIG line and the bit are each x or y, counted from 0 up or from 7 down. */
struct wiring {
	const char *name, *line, *bit;
};

/* The eight, then their aliases. */
extern const struct wiring wirings[];

const struct wiring *wiring_named(const char *name);

struct mounting {
	unsigned int columns, rows;
	const struct wiring *wiring;
	bool reversed, serpentine, rotated;
};

bool glows(const uint8_t glow[][8], const struct mounting *mounting, unsigned int x,
	   unsigned int y);
/* As frame_hex() gives it. */
const char *seen(const struct mounting *mounting);
const char *put_random_frame(const struct mounting *mounting);

#endif
