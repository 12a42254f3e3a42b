/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps scrolling and blinking at an even pace, although timers run late. */
#ifndef MAX7219_DEADLINE_H
#define MAX7219_DEADLINE_H

#include <linux/ktime.h>
#include <linux/minmax.h>

/* The deadline of something that is not going to happen. */
#define MAX7219_NEVER KTIME_MAX

/*
 * Something that happens every @period_ms was @due, and has happened @now.
 * Returns the time from which the next period counts.
 *
 * That is normally @due, so that small delays do not add up. But at most half a
 * period is made up for, so that a stall is not followed by a burst of steps.
 */
static inline ktime_t max7219_period_start(ktime_t due, ktime_t now, unsigned int period_ms)
{
	return max_t(ktime_t, due, ktime_sub_ms(now, period_ms / 2));
}

#endif
