/* SPDX-License-Identifier: GPL-2.0 */
/* Turns an image in color into a bitmap, in which all that differs from the background is lit. */
#ifndef BACKGROUND_H
#define BACKGROUND_H

#include "bitmap.h"

struct color {
	uint8_t red, green, blue, opacity;
};

struct color_image {
	unsigned int width, height;
	struct color *pixels;
};

/* The first image of a file decides on the background, so that it never flips in a film. */
struct background {
	bool is_known;
	struct color color;
};

/* Returns a bitmap for the caller to free(). @background is all zero for a file's first image. */
struct bitmap *light_foreground(const struct color_image *image, struct background *background);

#endif
