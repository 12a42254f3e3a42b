/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Decides when people have had the time to read a line. A line that scrolls gets one
 * pass. A line that stands still, from the start or after that pass, gets the pause
 * that the display has in scroll_pause_ms.
 */
#ifndef READING_H
#define READING_H

#include "area.h"

struct reading {
	/* The line's first pass is under way, and it has been looked at during that pass. */
	bool in_pass, was_seen_moving;
	/* The value of scroll_passes before that pass, and whether the attribute can be used. */
	unsigned int passes;
	bool passes_count;
	/* When the pass should end by calculation, if the area has a preview. */
	long long pass_end_ns;
	/* Whether the line ends up standing still, and when it began to. */
	bool rests;
	long long rest_start_ns;
};

/* Call this when @line has just appeared in @area. */
struct reading reading_start(struct area *area, const char *line);
bool reading_is_over(struct area *area, struct reading *reading);
void reading_wait(struct area *area, struct reading *reading);

#endif
