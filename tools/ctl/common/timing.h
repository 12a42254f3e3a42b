/* SPDX-License-Identifier: GPL-2.0 */
/* Tells the time in nanoseconds, and sleeps. */
#ifndef TIMING_H
#define TIMING_H

#include <time.h>

#define NS_PER_SECOND	1000000000LL
#define NS_PER_MS	1000000LL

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
