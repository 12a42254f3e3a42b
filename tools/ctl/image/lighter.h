/* SPDX-License-Identifier: GPL-2.0 */
/* A lighter takes the images of one file, chooses a rule for all of them, and hands on bitmaps. */
#ifndef LIGHTER_H
#define LIGHTER_H

#include "rule.h"

/* To start one, fill in the members down to @context, and leave the others zero. */
struct lighter {
	/* The size of the display, and the background that the user has named, or NULL. */
	unsigned int width, height;
	const struct color *background;
	/* Is called for each image in turn, and must free() the bitmap. */
	void (*take)(void *context, struct bitmap *bitmap);
	void *context;

	/* The last image was added as one that must not wait. */
	bool is_live;
	bool has_rule;
	struct rule rule;
	/* Copies of the first images, while there is no rule yet. */
	struct color_image *waiting;
	size_t num_waiting, waiting_size;
};

/* With @is_live, the next image may be hours away, so this one must not wait for it. */
void lighter_add(struct lighter *lighter, const struct color_image *image, bool is_live);
/* Hands on the images that are still waiting. */
void lighter_finish(struct lighter *lighter);

#endif
