/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A framer takes bitmaps of any size, and hands on ones that fit the display. Those of one size
 * that follow each other are an animation, and all are cropped alike, so that nothing jumps.
 */
#ifndef FRAMER_H
#define FRAMER_H

#include <stdbool.h>

#include "bitmap.h"

/* To start one, fill in the members down to @context, and leave the others zero. */
struct framer {
	unsigned int width, height;
	/* For scrolling, it is enough that a bitmap fits in one direction. */
	bool scrolls;
	/* Is called for each bitmap in turn, with its detail settled, and must free() it. */
	void (*take)(void *context, struct bitmap *bitmap);
	void *context;

	/* The frames that wait until it is known where their margins are. */
	struct bitmap **waiting;
	size_t num_waiting, waiting_size;
	/* They are so wide that they scroll sideways, whatever shape the cropping leaves. */
	bool is_banner;
	/* An animation of this size has begun to play before its end was known. */
	struct box uncropped;
};

/* This frees @bitmap. With @is_live, the next may be hours away, so this one must not wait. */
void framer_add(struct framer *framer, struct bitmap *bitmap, bool is_live);
/* Hands on the bitmaps that are still waiting. */
void framer_finish(struct framer *framer);

#endif
