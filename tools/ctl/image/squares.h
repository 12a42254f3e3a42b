/* SPDX-License-Identifier: GPL-2.0 */
/* Recognises pixel art that was saved enlarged, also by a factor that is not a whole number. */
#ifndef SQUARES_H
#define SQUARES_H

#include <stdbool.h>

#include "bitmap.h"

/* A part of an image, and the numbers of equal squares across it and down it. */
struct grid {
	struct box box;
	unsigned int columns, rows;
};

/*
 * Looks for the largest squares in @grid->box that all @frames are made of, and fills in their
 * numbers. Returns false if more than @most of them would be needed along the shorter side.
 */
bool find_squares(struct bitmap * const *frames, size_t count, unsigned int most,
		  struct grid *grid);
/* Returns a bitmap with its detail settled, in which each square has @side x @side pixels. */
struct bitmap *redraw_squares(const struct bitmap *bitmap, struct grid grid, unsigned int side);

#endif
