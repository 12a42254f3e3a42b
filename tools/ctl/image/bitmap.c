// SPDX-License-Identifier: GPL-2.0
/* Finds the memory for images. */

#include <err.h>
#include <stdlib.h>

#include "bitmap.h"

void *allocate_pixels(size_t count, size_t size)
{
	void *pixels = calloc(count, size);

	if (!pixels)
		err(1, "cannot hold the image");

	return pixels;
}

struct bitmap *bitmap_new(unsigned int width, unsigned int height)
{
	struct bitmap *bitmap = allocate_pixels(sizeof(*bitmap) + (size_t)width * height, 1);

	bitmap->width = width;
	bitmap->height = height;
	return bitmap;
}
