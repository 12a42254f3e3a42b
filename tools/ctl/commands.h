/* SPDX-License-Identifier: GPL-2.0 */
/* Declares the commands of max7219ctl, and the options that the command line gives them. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include <stdbool.h>
#include <time.h>

#include "display.h"

#define USAGE_ERROR	2
#define TRY_HELP	"; see max7219ctl --help"

/* The advice for a feature that was left out because its library was not installed. */
#define REBUILD_WITH(package) \
	"max7219ctl was built without " package ". Install that and pkgconf, and build again"

#define NS_PER_SECOND	1000000000LL
#define NS_PER_MS	1000000LL

/* The value of @row if the command line names none. */
#define ALL_ROWS	-1

struct options {
	const char *display, *encoding, *name, *effect, *font;
	bool watch, pbm, wait, scroll, invert, loop, latest, blink, share;
	int row;
	double fps;
	unsigned int size;
	char **words;	/* the arguments after the command, ending with a NULL */
};

typedef void command_t(const struct options *options);

command_t command_status, command_show, command_text, command_clock, command_image, command_setup;
command_t command_font, command_set, command_get, command_clear, command_help;

void print_help(void);
void print_allowed_values(void);
/* Sets an attribute. If the driver refuses the value, this exits and says what is allowed. */
void set_or_explain(const struct display *display, const char *name, const char *value);

static inline long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

static inline void sleep_until(long long ns)
{
	struct timespec end = { ns / NS_PER_SECOND, ns % NS_PER_SECOND };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
}

/*
 * Sleeps until @due_ns, and moves that on by a period. If it is over a period late, or
 * is 0, this goes on from now instead of hurrying to catch up.
 */
static inline void wait_for_turn(long long *due_ns, long long period_ns)
{
	if (*due_ns < now_ns() - period_ns)
		*due_ns = now_ns();

	sleep_until(*due_ns);
	*due_ns += period_ns;
}

#endif
