/* SPDX-License-Identifier: GPL-2.0 */
/* A bitmap is an image whose pixels are either lit or dark. */
#ifndef BITMAP_H
#define BITMAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Larger images are refused before they are decoded. Documentation/images.md has the memory. */
#define MAX_SIDE	65536
#define MAX_PIXELS	(8192 * 4096)

/* Detail is a part of the subject that is to be dark, unless the outline needs it. */
enum { DARK, LIT, DETAIL };

struct bitmap {
	unsigned int width, height;
	/* For how long an animation shows it, or 0 if its file does not say. */
	unsigned int delay_ms;
	/* A byte for each pixel, row by row: DARK or LIT, or until it is settled, DETAIL. */
	uint8_t pixels[];
};

/* A part of an image. It is empty if it has no width. */
struct box {
	unsigned int left, top, width, height;
};

static inline struct box whole_box(const struct bitmap *bitmap)
{
	return (struct box) { 0, 0, bitmap->width, bitmap->height };
}

/* These return the least box that holds @box and that pixel, or all that is not dark. */
struct box box_with_pixel(struct box box, unsigned int x, unsigned int y);
struct box box_with_subject(struct box box, const struct bitmap *bitmap);

static inline size_t bitmap_area(const struct bitmap *bitmap)
{
	return (size_t)bitmap->width * bitmap->height;
}

/* Returns zeroed memory for that many pixels. Exits if there is none. */
void *allocate_pixels(size_t count, size_t size);

/* Returns a bitmap for the caller to free(). */
struct bitmap *bitmap_new(unsigned int width, unsigned int height);
void bitmap_crop(struct bitmap *bitmap, struct box box);
/* Makes DETAIL lit where it is beside a dark pixel or the edge, and dark elsewhere. */
void bitmap_settle_detail(struct bitmap *bitmap);

#endif
