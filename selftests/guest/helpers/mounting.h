/* SPDX-License-Identifier: GPL-2.0 */
/* What someone in front of a wall of matrices sees, however they are wired and mounted. */
#ifndef MOUNTING_H
#define MOUNTING_H

#include <stdbool.h>
#include <stdint.h>

/* The DIG lines are rows or columns, and the rows and the columns each run either way. */
#define WIRINGS (2 * 2 * 2)

/*
 * @line says which DIG line a pixel is on, and @bit which bit of that line. Each
 * follows the pixel's x or y within its module: "+x" means x, and "-x" means 7 - x.
 */
struct wiring {
	const char *name, *line, *bit;
};

/* The first WIRINGS entries are the wirings, and the rest their aliases. The last has no name. */
extern const struct wiring wirings[];

const struct wiring *wiring_named(const char *name);

struct mounting {
	unsigned int columns, rows;
	const struct wiring *wiring;
	bool reversed, serpentine, rotated;
	/* If these are given, each module has its own chip and its own quarter turns clockwise. */
	const uint8_t *order, *turns;
};

bool glows(const uint8_t glow[][8], const struct mounting *mounting, unsigned int x,
	   unsigned int y);
/* Returns the picture that someone in front of the wall sees, in the format of frame_hex(). */
const char *seen(const struct mounting *mounting);
const char *put_random_frame(const struct mounting *mounting);

#endif
