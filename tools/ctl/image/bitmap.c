// SPDX-License-Identifier: GPL-2.0
/* Finds the memory for images, and decides what becomes of their detail. */

#include <err.h>
#include <stdlib.h>

#include "bitmap.h"
#include "memory.h"

void *allocate_pixels(size_t count, size_t size)
{
	void *pixels = calloc(count, size);

	if (!pixels)
		errx(1, "an image is too large: " NO_MEMORY);

	return pixels;
}

struct bitmap *bitmap_new(unsigned int width, unsigned int height)
{
	struct bitmap *bitmap = allocate_pixels(sizeof(*bitmap) + (size_t)width * height, 1);

	bitmap->width = width;
	bitmap->height = height;
	return bitmap;
}

static bool is_on_outline(const struct bitmap *bitmap, size_t i)
{
	const uint8_t *pixel = bitmap->pixels + i;
	unsigned int x = i % bitmap->width, y = i / bitmap->width;

	if (!x || !y || x + 1 == bitmap->width || y + 1 == bitmap->height)
		return true;

	return pixel[-1] == DARK || pixel[1] == DARK || *(pixel - bitmap->width) == DARK ||
	       pixel[bitmap->width] == DARK;
}

void bitmap_settle_detail(struct bitmap *bitmap)
{
	size_t i;

	for (i = 0; i < bitmap_area(bitmap); i++)
		if (bitmap->pixels[i] == DETAIL && is_on_outline(bitmap, i))
			bitmap->pixels[i] = LIT;

	for (i = 0; i < bitmap_area(bitmap); i++)
		bitmap->pixels[i] = bitmap->pixels[i] == LIT;
}
