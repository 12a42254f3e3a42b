// SPDX-License-Identifier: GPL-2.0
/* Decides when a long line takes its next step, and where that step goes. */

#include <linux/minmax.h>

#include "deadline.h"
#include "scroll.h"

/* Puts the line at its start, where it rests before its first step. */
void max7219_scroll_start_over(struct max7219_scroll *scroll, unsigned int span, ktime_t now)
{
	*scroll = (struct max7219_scroll) { .span = span, .passes = scroll->passes, .since = now };
}

/* Gives a line a new @span, which is not 0. Its place and its pace stay as they are. */
void max7219_scroll_carry_on(struct max7219_scroll *scroll, unsigned int span)
{
	bool has_stopped_at_end = !scroll->backwards && scroll->offset == scroll->span;

	scroll->span = span;

	/* If the line has shrunk so that its end is already past, the next step reaches the end. */
	scroll->offset = min(scroll->offset, scroll->backwards ? span : span - 1);
	if (has_stopped_at_end)
		scroll->offset = span;
}

/* The text has changed. From now on, only passes that show all of it count. */
void max7219_scroll_reset_passes(struct max7219_scroll *scroll)
{
	scroll->passes = 0;
	scroll->skip_pass = scroll->offset;
}

static bool has_stopped(const struct max7219_scroll *scroll,
			const struct max7219_scroll_style *style)
{
	if (style->mode == MAX7219_SCROLL_ONCE)
		return scroll->offset == scroll->span;

	return style->stop_at && scroll->has_returned && !scroll->offset &&
	       scroll->since >= style->stop_at;
}

/* Returns the time of the next step, or MAX7219_NEVER. */
ktime_t max7219_scroll_due(const struct max7219_scroll *scroll,
			   const struct max7219_scroll_style *style)
{
	if (!scroll->span || has_stopped(scroll, style))
		return MAX7219_NEVER;

	return ktime_add_ms(scroll->since,
			    style->step_ms + (scroll->under_way ? 0 : style->pause_ms));
}

static void complete_pass(struct max7219_scroll *scroll)
{
	if (!scroll->skip_pass)
		scroll->passes++;
	scroll->skip_pass = false;
	scroll->has_returned = !scroll->offset;
}

/* Takes a step if one is due. It never takes two, so a slow bus still shows every position. */
void max7219_scroll_advance(struct max7219_scroll *scroll,
			    const struct max7219_scroll_style *style, ktime_t now)
{
	ktime_t due = max7219_scroll_due(scroll, style);

	if (now < due)
		return;

	scroll->since = max7219_period_start(due, now, style->step_ms);
	scroll->offset += scroll->backwards ? -1 : 1;
	scroll->under_way = scroll->offset && scroll->offset < scroll->span;
	if (scroll->under_way)
		return;

	if (style->mode == MAX7219_SCROLL_LOOP || style->mode == MAX7219_SCROLL_THROUGH)
		scroll->offset = 0;
	if (style->mode == MAX7219_SCROLL_BOUNCE)
		scroll->backwards = !scroll->backwards;
	if (!scroll->backwards)
		complete_pass(scroll);
}
