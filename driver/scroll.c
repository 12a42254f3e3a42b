// SPDX-License-Identifier: GPL-2.0

#include "beat.h"
#include "scroll.h"

/* When the next step is to be taken. */
ktime_t max7219_scroll_due(const struct max7219_scroll *scroll,
			   const struct max7219_scroll_style *style)
{
	bool at_end = scroll->offset == scroll->span;
	bool resting = at_end || !scroll->offset;

	if (!scroll->span || (at_end && style->mode == MAX7219_SCROLL_ONCE))
		return MAX7219_NEVER;

	return ktime_add_ms(scroll->since, style->step_ms + (resting ? style->pause_ms : 0));
}

/* Takes a step if one is due: never two, so that a slow bus skips nothing. */
void max7219_scroll_advance(struct max7219_scroll *scroll,
			    const struct max7219_scroll_style *style, ktime_t now)
{
	ktime_t due = max7219_scroll_due(scroll, style);

	if (now < due)
		return;

	scroll->since = max7219_beat(due, now);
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
