/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A rule says which colors of an image light an LED. All frames of an animation follow
 * one rule, so that the picture never flips. guess.c chooses it.
 */
#ifndef RULE_H
#define RULE_H

#include "colors.h"

enum channel { LIGHTNESS, RED, GREEN, BLUE, CHANNELS };

struct rule {
	/* A pixel belongs to the subject if its distance from @background is over @least. */
	struct color background;
	int least;
	/* Unless this is empty, all around it is dark. */
	struct box within;

	/* The @body is the subject's main color. What is beyond @shading from it is detail. */
	bool has_body;
	struct color body;
	int shading;

	/* So is whatever has a lower value than this. */
	int dim_below;

	/* If there is a cut, the subject is dark where its @channel is on one side of a @level. */
	bool has_cut, keeps_above;
	enum channel channel;
	int level;
};

int channel_of(struct color color, enum channel channel);
/* Returns DARK, LIT or DETAIL. */
uint8_t rule_judge(const struct rule *rule, struct color color);
/* Returns a bitmap, which may have DETAIL, for the caller to free(). */
struct bitmap *rule_apply(const struct rule *rule, const struct color_image *image);

#endif
