// SPDX-License-Identifier: GPL-2.0
/* Decides when a long line takes its next step, and where that step goes. */

#include "deadline.h"
#include "scroll.h"

/* Returns the time of the next step, or MAX7219_NEVER. */
ktime_t max7219_scroll_due(const struct max7219_scroll *scroll,
			   const struct max7219_scroll_style *style)
{
	bool at_end = scroll->offset == scroll->span;
	bool resting = at_end || !scroll->offset;

	if (!scroll->span || (at_end && style->mode == MAX7219_SCROLL_ONCE))
		return MAX7219_NEVER;

	return ktime_add_ms(scroll->since, style->step_ms + (resting ? style->pause_ms : 0));
}

/* Takes a step if one is due. It never takes two, so a slow bus still shows every position. */
void max7219_scroll_advance(struct max7219_scroll *scroll,
			    const struct max7219_scroll_style *style, ktime_t now)
{
	ktime_t due = max7219_scroll_due(scroll, style);

	if (now < due)
		return;

	scroll->since = max7219_period_start(due, now);
	scroll->offset += scroll->backwards ? -1 : 1;
	if (scroll->offset && scroll->offset < scroll->span)
		return;

	if (style->mode == MAX7219_SCROLL_LOOP)
		scroll->offset = 0;
	if (style->mode == MAX7219_SCROLL_BOUNCE)
		scroll->backwards = !scroll->backwards;
	if (!scroll->backwards)
		scroll->passes++;
}
