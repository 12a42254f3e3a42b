/* SPDX-License-Identifier: GPL-2.0 */
/* An even pace for what moves or blinks. */
#ifndef MAX7219_BEAT_H
#define MAX7219_BEAT_H

#include <linux/ktime.h>
#include <linux/minmax.h>

#define MAX7219_NEVER		KTIME_MAX

/* Lateness up to this is made up for, so that it does not add up to drift. */
#define MAX7219_MAX_LAG_MS	250

/* The time from which to count on, when what was @due happens @now. */
static inline ktime_t max7219_beat(ktime_t due, ktime_t now)
{
	return max_t(ktime_t, due, ktime_sub_ms(now, MAX7219_MAX_LAG_MS));
}

#endif
