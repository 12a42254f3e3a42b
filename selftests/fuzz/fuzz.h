/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the fuzzers of the driver work on. */
#ifndef FUZZ_H
#define FUZZ_H

#include "../host/display.h"

/* Returns a new display. @choice, which comes from the fuzzer's input, picks its kind. */
static inline struct max7219_display *fuzz_display(u8 choice)
{
	static const struct max7219_layout layouts[] = {
		{ .chips = 1, .rows = 1, .digits = 8 },
		{ .chips = 4, .rows = 2, .digits = 3 },
		{ .chips = 1, .rows = 1, .digits = 1, .common_anode = true },
		{ .chips = 1, .rows = 1, .matrix = true },
		{ .chips = 6, .rows = 3, .matrix = true },
	};

	return host_display_new(layouts[choice % ARRAY_SIZE(layouts)]);
}

static inline void let_time_pass(struct max7219_display *display, unsigned int ticks)
{
	while (ticks--)
		host_display_tick(display);
}

#endif
