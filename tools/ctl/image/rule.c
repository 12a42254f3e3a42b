// SPDX-License-Identifier: GPL-2.0
/* Turns an image in color into a bitmap, by a rule. */

#include "rule.h"

#define MOST_BLEND_ERROR 32

int channel_of(struct color color, enum channel channel)
{
	if (channel == LIGHTNESS)
		return lightness_of(color);

	return channel == RED ? color.red : channel == GREEN ? color.green : color.blue;
}

static uint8_t mix(int from, int to, int part, int whole)
{
	return from + (to - from) * part / whole;
}

/* A smooth edge has all colors between that of the background and that of the body. */
static bool is_blend(const struct rule *rule, struct color color)
{
	struct color from = rule->background, to = rule->body;
	int part = distance(from, color), whole = distance(from, to);

	if (is_transparent(from) || part >= whole)
		return false;

	return distance(color, (struct color) {
		mix(from.red, to.red, part, whole), mix(from.green, to.green, part, whole),
		mix(from.blue, to.blue, part, whole), UINT8_MAX
	}) <= MOST_BLEND_ERROR && 2 * part > whole;
}

uint8_t rule_judge(const struct rule *rule, struct color color)
{
	if (is_transparent(color) || distance(color, rule->background) <= rule->least)
		return DARK;
	if (rule->has_cut)
		return (channel_of(color, rule->channel) > rule->level) == rule->keeps_above;
	if (value_of(color) < rule->dim_below)
		return DETAIL;
	if (rule->has_body && distance(color, rule->body) > rule->shading && !is_blend(rule, color))
		return DETAIL;

	return LIT;
}

static bool is_within(struct box box, unsigned int x, unsigned int y)
{
	return x - box.left < box.width && y - box.top < box.height;
}

struct bitmap *rule_apply(const struct rule *rule, const struct color_image *image)
{
	struct bitmap *bitmap = bitmap_new(image->width, image->height);
	size_t i;

	bitmap->delay_ms = image->delay_ms;
	for (i = 0; i < image_area(image); i++)
		if (!rule->within.width ||
		    is_within(rule->within, i % image->width, i / image->width))
			bitmap->pixels[i] = rule_judge(rule, image->pixels[i]);

	return bitmap;
}
