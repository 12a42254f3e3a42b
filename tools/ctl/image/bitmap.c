// SPDX-License-Identifier: GPL-2.0
/* Makes bitmaps, and scales them down. */

#include <err.h>
#include <stdlib.h>
#include <sys/param.h>

#include "bitmap.h"

/*
 * A new pixel is lit if it is covered by this share of what the fullest pixel has. At a
 * half or more, a thin line that falls between two pixels would light neither.
 */
#define LIT_COVER 0.4f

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

/* Where an old pixel lies along one side: in the new pixel @at, and partly in the next. */
struct overlap {
	unsigned int at;
	float in_next;
};

static struct overlap overlap_of(unsigned int old_at, unsigned int old_side, unsigned int new_side)
{
	/* In these units, an old pixel is @new_side long, and a new pixel is @old_side long. */
	uint64_t start = (uint64_t)old_at * new_side;
	unsigned int room = old_side - start % old_side;

	return (struct overlap) {
		.at = start / old_side,
		.in_next = room < new_side ? 1 - (float)room / new_side : 0,
	};
}

/* Adds up how much of each new pixel is lit. @cover has a spare row and a spare column. */
static void measure_cover(const struct bitmap *old, const struct bitmap *new, double *cover)
{
	size_t stride = new->width + 1;
	const uint8_t *pixel = old->pixels;
	unsigned int x, y;

	for (y = 0; y < old->height; y++) {
		struct overlap down = overlap_of(y, old->height, new->height), across;

		for (x = 0; x < old->width; x++) {
			double *at;

			if (!*pixel++)
				continue;

			across = overlap_of(x, old->width, new->width);
			at = cover + down.at * stride + across.at;
			at[0] += (1 - down.in_next) * (1 - across.in_next);
			at[1] += (1 - down.in_next) * across.in_next;
			at[stride] += down.in_next * (1 - across.in_next);
			at[stride + 1] += down.in_next * across.in_next;
		}
	}
}

struct bitmap *bitmap_shrink(const struct bitmap *bitmap, unsigned int width, unsigned int height)
{
	size_t stride = width + 1, count = stride * (height + 1), i;
	double *cover = allocate_pixels(count, sizeof(*cover)), fullest = 0;
	struct bitmap *small = bitmap_new(width, height);

	measure_cover(bitmap, small, cover);
	for (i = 0; i < count; i++)
		fullest = MAX(fullest, cover[i]);
	for (i = 0; i < bitmap_area(small); i++)
		small->pixels[i] = cover[i / width * stride + i % width] > LIT_COVER * fullest;

	small->delay_ms = bitmap->delay_ms;
	free(cover);
	return small;
}
