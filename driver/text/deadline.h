/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps scrolling and blinking at an even pace, although timers run late. */
#ifndef MAX7219_DEADLINE_H
#define MAX7219_DEADLINE_H

#include <linux/ktime.h>
#include <linux/minmax.h>

/* The deadline of something that is not going to happen. */
#define MAX7219_NEVER		KTIME_MAX

#define MAX7219_MAX_LAG_MS	250

/*
 * Something that was @due has happened @now. Returns the time from which the
 * next period counts. That is normally @due, so that small delays do not add up.
 * A delay of more than MAX7219_MAX_LAG_MS is not made up for.
 */
static inline ktime_t max7219_period_start(ktime_t due, ktime_t now)
{
	return max_t(ktime_t, due, ktime_sub_ms(now, MAX7219_MAX_LAG_MS));
}

#endif
