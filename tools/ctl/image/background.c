// SPDX-License-Identifier: GPL-2.0
/* Tells the subject of an image from its background. */

#include <stdlib.h>
#include <sys/param.h>

#include "background.h"

/*
 * A pixel differs from the background if it has over this part of the image's largest
 * difference. That leaves the faint fringes of smooth edges and of JPEG dark. So that the
 * noise in a blank image does not light up, there is also a least difference.
 */
#define DIFFERENCE_DIVISOR	4
#define LEAST_DIFFERENCE	12

/* Colors count as one if they agree in the top four bits of red, green and blue. */
#define SHADES			(16 * 16 * 16)

static unsigned int shade_of(struct color color)
{
	return color.red >> 4 << 8 | color.green >> 4 << 4 | color.blue >> 4;
}

static bool is_transparent(struct color color)
{
	return color.opacity < 128;
}

static struct color commonest_on_border(const struct color_image *image)
{
	unsigned int counts[SHADES] = { }, most = 0, x, y;
	struct color commonest = { };

	for (y = 0; y < image->height; y++) {
		/* Between the top and the bottom row, go from the first pixel right to the last. */
		unsigned int step = y && y < image->height - 1 ? MAX(image->width - 1, 1) : 1;

		for (x = 0; x < image->width; x += step) {
			struct color color = image->pixels[y * image->width + x];

			if (++counts[shade_of(color)] > most) {
				most++;
				commonest = color;
			}
		}
	}

	return commonest;
}

/* Returns a transparent color if @image has any, or else the commonest color of its border. */
static struct color find_background(const struct color_image *image)
{
	unsigned int i;

	for (i = 0; i < image->width * image->height; i++)
		if (is_transparent(image->pixels[i]))
			return image->pixels[i];

	return commonest_on_border(image);
}

static int difference(struct color color, struct color background)
{
	int red = abs(color.red - background.red), green = abs(color.green - background.green);
	int blue = abs(color.blue - background.blue);

	if (is_transparent(color))
		return 0;
	if (is_transparent(background))
		return UINT8_MAX;

	return MAX(red, MAX(green, blue));
}

struct bitmap *light_foreground(const struct color_image *image, struct background *background)
{
	struct bitmap *bitmap = bitmap_new(image->width, image->height);
	int threshold = LEAST_DIFFERENCE;
	size_t i;

	if (!background->is_known)
		*background = (struct background) { true, find_background(image) };

	for (i = 0; i < bitmap_area(bitmap); i++) {
		bitmap->pixels[i] = difference(image->pixels[i], background->color);
		threshold = MAX(threshold, bitmap->pixels[i] / DIFFERENCE_DIVISOR);
	}

	for (i = 0; i < bitmap_area(bitmap); i++)
		bitmap->pixels[i] = bitmap->pixels[i] > threshold;

	return bitmap;
}
