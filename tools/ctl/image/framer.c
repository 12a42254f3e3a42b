// SPDX-License-Identifier: GPL-2.0
/* Crops the margins of bitmaps that are too large, and scales them down. They keep their shape. */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "framer.h"
#include "shrink.h"
#include "squares.h"

/* An animation with more frames or bytes than this is not cropped. */
#define MAX_WAITING_FRAMES	10000
#define MAX_WAITING_BYTES	(64 << 20)

/* Returns the factor that makes a picture of this size just fit. */
static double scale_for(const struct framer *framer, unsigned int width, unsigned int height)
{
	double across = (double)framer->width / width, down = (double)framer->height / height;

	if (!framer->scrolls)
		return MIN(across, down);

	return framer->is_banner ? down : MAX(across, down);
}

static struct bitmap *with_dark_rows_above(struct bitmap *bitmap, unsigned int count)
{
	struct bitmap *higher = bitmap_new(bitmap->width, count + bitmap->height);

	memcpy(higher->pixels + count * bitmap->width, bitmap->pixels, bitmap_area(bitmap));
	higher->delay_ms = bitmap->delay_ms;
	free(bitmap);
	return higher;
}

/* If there are rows to spare, a flat picture gets some of the @margin back that was above it. */
static struct bitmap *scale_down(const struct framer *framer, struct bitmap *bitmap,
				 unsigned int margin)
{
	double scale = scale_for(framer, bitmap->width, bitmap->height);
	struct bitmap *small;

	if (scale >= 1) {
		bitmap_settle_detail(bitmap);
		return bitmap;
	}

	small = bitmap_shrink(bitmap, MAX(bitmap->width * scale + 0.5, 1),
			      MAX(bitmap->height * scale + 0.5, 1));
	free(bitmap);
	if (small->height >= framer->height)
		return small;

	margin = MIN(margin * scale, (framer->height - small->height) / 2);
	return with_dark_rows_above(small, margin);
}

/* Returns how many LEDs a square gets each way, or 0 if @grid->box has no pixel art that fits. */
static unsigned int leds_for_a_square(const struct framer *framer, struct grid *grid)
{
	if (scale_for(framer, grid->box.width, grid->box.height) >= 1 ||
	    !find_squares(framer->waiting, framer->num_waiting,
			  MAX(framer->width, framer->height), grid))
		return 0;

	return scale_for(framer, grid->columns, grid->rows);
}

static void hand_on_waiting(struct framer *framer, bool may_crop)
{
	struct grid grid = { whole_box(framer->waiting[0]) };
	struct box subject = { };
	unsigned int side = 0;
	size_t i;

	for (i = 0; i < framer->num_waiting && may_crop; i++)
		subject = box_with_subject(subject, framer->waiting[i]);

	/* Pixel art that fits together with its margins keeps its place. */
	if (subject.width) {
		side = leds_for_a_square(framer, &grid);
		if (!side) {
			grid.box = subject;
			side = leds_for_a_square(framer, &grid);
		}
	}

	for (i = 0; i < framer->num_waiting; i++) {
		struct bitmap *bitmap = framer->waiting[i];

		if (side) {
			framer->take(framer->context, redraw_squares(bitmap, grid, side));
			free(bitmap);
		} else {
			bitmap_crop(bitmap, grid.box);
			framer->take(framer->context, scale_down(framer, bitmap, grid.box.top));
		}
	}

	framer->num_waiting = 0;
	framer->waiting_size = 0;
}

static bool has_size(const struct bitmap *bitmap, struct box box)
{
	return bitmap->width == box.width && bitmap->height == box.height;
}

void framer_add(struct framer *framer, struct bitmap *bitmap, bool is_live)
{
	if (framer->num_waiting && !has_size(bitmap, whole_box(framer->waiting[0])))
		hand_on_waiting(framer, true);

	if (framer->num_waiting && (is_live || framer->num_waiting == MAX_WAITING_FRAMES ||
				    framer->waiting_size > MAX_WAITING_BYTES)) {
		framer->uncropped = whole_box(bitmap);
		hand_on_waiting(framer, false);
	}

	framer->is_banner = bitmap->width * framer->height >= bitmap->height * framer->width;
	if (is_live || has_size(bitmap, framer->uncropped) ||
	    scale_for(framer, bitmap->width, bitmap->height) >= 1) {
		framer->take(framer->context, scale_down(framer, bitmap, 0));
		return;
	}

	if (!framer->waiting)
		framer->waiting = allocate_pixels(MAX_WAITING_FRAMES, sizeof(*framer->waiting));
	framer->waiting[framer->num_waiting++] = bitmap;
	framer->waiting_size += bitmap_area(bitmap);
}

void framer_finish(struct framer *framer)
{
	if (framer->num_waiting)
		hand_on_waiting(framer, true);

	free(framer->waiting);
	framer->waiting = NULL;
}
