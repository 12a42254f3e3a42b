/* SPDX-License-Identifier: GPL-2.0 */
/* Declares the commands of max7219ctl, and the options that the command line gives them. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include <stdbool.h>
#include <time.h>

#include "display.h"

#define NS_PER_SECOND	1000000000LL
#define NS_PER_MS	1000000LL

struct options {
	const char *display;
	bool watch, pbm, wait, scroll, invert;
	double fps;
	char **words;	/* the arguments after the command, ending with a NULL */
};

typedef void command_t(const struct options *options);

command_t command_status, command_show, command_text, command_clock, command_image, command_setup;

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

#endif
