// SPDX-License-Identifier: GPL-2.0
/* Holds the first frames of an animation back, because one frame alone can mislead. */

#include <stdlib.h>
#include <string.h>

#include "guess.h"
#include "lighter.h"

#define MAX_WAITING_BYTES	(8 << 20)
#define MAX_WAITING_IMAGES	1000

static void choose_rule(struct lighter *lighter, size_t count, bool may_go_on)
{
	const struct film film = { lighter->waiting, count, may_go_on };

	if (lighter->background)
		lighter->rule = rule_for_background(&film, *lighter->background);
	else
		lighter->rule = guess_rule(&film, lighter->width, lighter->height);

	lighter->has_rule = true;
}

static void hand_on_waiting(struct lighter *lighter)
{
	size_t i;

	for (i = 0; i < lighter->num_waiting; i++) {
		lighter->take(lighter->context, rule_apply(&lighter->rule, &lighter->waiting[i]));
		free(lighter->waiting[i].pixels);
	}

	free(lighter->waiting);
	lighter->waiting = NULL;
	lighter->num_waiting = 0;
}

/* Returns false if @image may not wait. Then there is a rule. */
static bool hold_back(struct lighter *lighter, const struct color_image *image, bool is_live)
{
	size_t size = image_area(image) * sizeof(*image->pixels);
	struct color_image *place;

	if (!lighter->waiting)
		lighter->waiting = allocate_pixels(MAX_WAITING_IMAGES + 1, sizeof(*image));

	place = &lighter->waiting[lighter->num_waiting];
	*place = *image;
	lighter->waiting_size += size;
	if (is_live || lighter->waiting_size > MAX_WAITING_BYTES ||
	    lighter->num_waiting == MAX_WAITING_IMAGES) {
		choose_rule(lighter, lighter->num_waiting + 1, is_live);
		hand_on_waiting(lighter);
		return false;
	}

	place->pixels = memcpy(allocate_pixels(size, 1), image->pixels, size);
	lighter->num_waiting++;
	return true;
}

void lighter_add(struct lighter *lighter, const struct color_image *image, bool is_live)
{
	const struct rule on_paper = { .background = WHITE };

	lighter->is_live = is_live;
	if (image->is_on_paper && !lighter->background)
		lighter->take(lighter->context, rule_apply(&on_paper, image));
	else if (lighter->has_rule || !hold_back(lighter, image, is_live))
		lighter->take(lighter->context, rule_apply(&lighter->rule, image));
}

void lighter_finish(struct lighter *lighter)
{
	if (lighter->num_waiting)
		choose_rule(lighter, lighter->num_waiting, false);
	hand_on_waiting(lighter);
}
