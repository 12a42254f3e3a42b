/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Decides when people have had the time to read a line. A line that scrolls gets one
 * pass. A line that stands still, from the start or after that pass, gets the pause
 * that the display has in scroll_pause_ms. Time under a post does not count.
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
	/* The reading lasts at least until then. At first that is its start. */
	long long least_end_ns;
	/* When it was last looked at, and whether a post covered it then. */
	long long look_ns;
	bool is_covered;
	/* The line as the driver has it, and whether other text has been seen in its place. */
	char text[MAX_LINE];
	bool is_replaced;
};

/* Call this when @line has just appeared in @area. */
void reading_start(struct reading *reading, struct area *area, const char *line);
/* Call this when the line has been given new numbers, with which it carries on. */
void reading_update(struct reading *reading, struct area *area);
/* A line that has been replaced has no pass to finish, but keeps the rest of its time. */
bool reading_is_over(struct area *area, struct reading *reading);
/* Returns true when it is over. With @only_if_shown, it returns false once the line is replaced. */
bool reading_wait(struct area *area, struct reading *reading, bool only_if_shown);

#endif
