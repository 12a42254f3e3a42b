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

/* Returns a transparent color if @image has any, or else the commonest color of its border. */
struct color find_background(const struct color_image *image);
/* Returns a bitmap for the caller to free(). */
struct bitmap *light_foreground(const struct color_image *image, struct color background);

#endif
