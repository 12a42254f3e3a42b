// SPDX-License-Identifier: GPL-2.0
/* Recognises a button by its shape, and by one color all round its sign. */

#include <stdlib.h>
#include <sys/param.h>

#include "button.h"

/* These are percentages. A disc fills 79% of its square, and a button nearly all of it. */
#define LEAST_FILLED		92
#define LEAST_SQUARE		96
/* The rim may have an outline, or the wide shadow of a key. Inside it, the button has one color. */
#define RIM			7
#define WIDE_RIM		16
#define LEAST_PLAIN		70
#define LEAST_SIGN		2

/* These are distances from the button's color. Shading stays near it, and no gloss gets far. */
#define SHADING			48
#define LEAST_CONTRAST		90

static struct color color_at(const struct color_image *image, struct box box, size_t i)
{
	return image->pixels[(box.top + i / box.width) * image->width + box.left + i % box.width];
}

static size_t area_of(struct box box)
{
	return (size_t)box.width * box.height;
}

/* Returns an empty box if what is opaque is not nearly a square. */
static struct box find_square(const struct color_image *image)
{
	struct box box = { };
	uint64_t opaque = 0;
	size_t i;

	for (i = 0; i < image_area(image); i++) {
		if (!is_transparent(image->pixels[i])) {
			box = box_with_pixel(box, i % image->width, i / image->width);
			opaque++;
		}
	}

	if (100 * opaque < LEAST_FILLED * (uint64_t)area_of(box) ||
	    100 * MIN(box.width, box.height) < LEAST_SQUARE * MAX(box.width, box.height))
		return (struct box) { };

	return box;
}

static bool is_on_border(struct box box, size_t i)
{
	return i < box.width || i >= area_of(box) - box.width || (i + 1) % box.width < 2;
}

/* Returns false if the border of @face has no one @color. */
static bool find_color(const struct color_image *image, struct box face, struct color *color)
{
	struct tally tally = { };
	size_t plain = 0, i;

	for (i = 0; i < area_of(face); i++)
		if (is_on_border(face, i))
			tally_add(&tally, color_at(image, face, i));
	*color = tally_commonest(&tally);

	for (i = 0; i < area_of(face); i++)
		plain += is_on_border(face, i) &&
			 distance(color_at(image, face, i), *color) <= SHADING;

	return 100 * plain >= LEAST_PLAIN * tally.total;
}

static bool find_sign(const struct color_image *image, struct box face, unsigned int rim_percent,
		      struct rule *rule)
{
	unsigned int rim = howmany(rim_percent * face.width, 100);
	size_t counts[UINT8_MAX + 1] = { }, i;
	uint64_t sign = 0;
	struct color color;
	int least;

	if (MIN(face.width, face.height) <= 2 * rim)
		return false;

	face = (struct box) {
		face.left + rim, face.top + rim, face.width - 2 * rim, face.height - 2 * rim
	};
	if (!find_color(image, face, &color) || is_transparent(color))
		return false;

	for (i = 0; i < area_of(face); i++)
		if (!is_transparent(color_at(image, face, i)))
			counts[distance(color_at(image, face, i), color)]++;

	least = MAX(split_levels(counts), SHADING);
	for (i = MAX(least + 1, LEAST_CONTRAST); i <= UINT8_MAX; i++)
		sign += counts[i];
	if (100 * sign < LEAST_SIGN * (uint64_t)area_of(face))
		return false;

	*rule = (struct rule) { .background = color, .least = least, .within = face };
	return true;
}

bool find_button(const struct color_image *image, struct rule *rule)
{
	struct box square = find_square(image);

	return find_sign(image, square, RIM, rule) || find_sign(image, square, WIDE_RIM, rule);
}
