/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The motion of one line that is wider than the display. It moves by one column
 * at each step. A pass is one whole round: in a loop until the start is back in
 * its place, in a bounce there and back, and otherwise until the end is in view.
 */
#ifndef MAX7219_SCROLL_H
#define MAX7219_SCROLL_H

#include <linux/ktime.h>
#include <linux/types.h>

enum max7219_scroll_mode {
	MAX7219_SCROLL_LOOP,
	MAX7219_SCROLL_BOUNCE,
	MAX7219_SCROLL_ONCE,
};

/**
 * struct max7219_scroll_style - how the long lines of a display move
 * @mode: what a line does when its end has come into view
 * @step_ms: the time for one step, or 0 if lines do not move
 * @pause_ms: the extra time for which a line rests before a pass, and where it turns
 */
struct max7219_scroll_style {
	enum max7219_scroll_mode mode;
	unsigned int step_ms;
	unsigned int pause_ms;
};

/**
 * struct max7219_scroll - how far a line has moved
 * @span: the offset at which it wraps round, turns or stops; 0 if it does not move
 * @offset: the columns by which it has moved from its start
 * @backwards: it bounces, and is on its way back
 * @passes: the number of passes that it has completed
 * @since: when it arrived at @offset
 */
struct max7219_scroll {
	unsigned int span;
	unsigned int offset;
	bool backwards;
	unsigned int passes;
	ktime_t since;
};

ktime_t max7219_scroll_due(const struct max7219_scroll *scroll,
			   const struct max7219_scroll_style *style);
void max7219_scroll_advance(struct max7219_scroll *scroll,
			    const struct max7219_scroll_style *style, ktime_t now);

#endif
