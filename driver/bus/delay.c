// SPDX-License-Identifier: GPL-2.0
/* Measures the kernel's clock, and uses it to wait for nanoseconds. */

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "delay.h"

#define CALIBRATION_ROUNDS	8
#define CALIBRATION_ROUND_NS	(16 * NSEC_PER_USEC)
#define COARSE_TICK_NS		250
#define SHORTEST_SLEEP_NS	(10 * NSEC_PER_USEC)

static void calibrate_once(struct max7219_stopwatch *stopwatch)
{
	ktime_t start, last = ktime_get(), now;
	u32 reads = 0;

	/* Start just as the clock ticks, so that a coarse clock measures as well as a fine one. */
	do {
		start = ktime_get();
	} while (start == last);

	for (last = start; last - start < CALIBRATION_ROUND_NS; last = now) {
		now = ktime_get();
		reads++;
		/* A tick may have a fraction of a nanosecond, so add one to round it up. */
		if (now != last)
			stopwatch->tick_ns = min_t(s64, stopwatch->tick_ns, now - last + 1);
	}

	stopwatch->read_ns = min_t(u64, stopwatch->read_ns, DIV_ROUND_UP_ULL(last - start, reads));
}

void max7219_stopwatch_calibrate(struct max7219_stopwatch *stopwatch)
{
	unsigned int i;

	stopwatch->tick_ns = NSEC_PER_SEC;
	stopwatch->read_ns = NSEC_PER_SEC;

	/* An interrupt makes a round look slow, so keep the best of several. */
	for (i = 0; i < CALIBRATION_ROUNDS; i++)
		calibrate_once(stopwatch);
}

static void spin_ns(const struct max7219_stopwatch *stopwatch, u32 ns)
{
	/* Wait one tick more, because the clock may tick right after this first reading. */
	ktime_t end = ktime_get() + ns + stopwatch->tick_ns;
	u32 reads = U32_MAX;

	/*
	 * On a coarse clock that extra tick is far longer than the delay. There,
	 * stop after so many readings that they alone must have taken long enough.
	 */
	if (stopwatch->tick_ns > COARSE_TICK_NS)
		reads = DIV_ROUND_UP(ns * MAX7219_SPEED_MARGIN, stopwatch->read_ns);

	while (--reads && ktime_get() < end)
		;
}

void max7219_delay(const struct max7219_stopwatch *stopwatch, u32 ns)
{
	unsigned long us;

	if (ns < SHORTEST_SLEEP_NS) {
		spin_ns(stopwatch, ns);
		return;
	}

	/* TASK_IDLE keeps a slow display from adding to the system's load average. */
	us = DIV_ROUND_UP(ns + stopwatch->tick_ns, NSEC_PER_USEC);
	usleep_range_state(us, us + us / 32, TASK_IDLE);
}
