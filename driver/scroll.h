/* SPDX-License-Identifier: GPL-2.0 */
/* The motion of one line that is wider than the display, in columns. */
#ifndef MAX7219_SCROLL_H
#define MAX7219_SCROLL_H

#include <linux/ktime.h>
#include <linux/types.h>

enum max7219_scroll_mode {
	MAX7219_SCROLL_LOOP,
	MAX7219_SCROLL_BOUNCE,
	MAX7219_SCROLL_ONCE,
};

struct max7219_scroll_style {
	enum max7219_scroll_mode mode;
	unsigned int step_ms;
	unsigned int pause_ms;
};

/**
 * struct max7219_scroll - where a line is on its way
 * @span: the offset at which it wraps, turns or stops; 0 if it does not scroll
 * @offset: its first visible column
 * @backwards: it is on the way back
 * @passes: the passes that it has completed
 * @since: when it came to @offset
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
