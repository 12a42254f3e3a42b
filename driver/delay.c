// SPDX-License-Identifier: GPL-2.0

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "delay.h"

#define MEASURE_ROUNDS		8
#define MEASURE_NS		(16 * NSEC_PER_USEC)
#define COARSE_TICK_NS		250
#define SLEEP_FROM_NS		(10 * NSEC_PER_USEC)

static void measure_round(struct max7219_clock *clock)
{
	ktime_t start, last = ktime_get(), now;
	u32 reads = 0;

	/* From one tick to another, so that the resolution does not matter. */
	do {
		start = ktime_get();
	} while (start == last);

	for (last = start; last - start < MEASURE_NS; last = now) {
		now = ktime_get();
		reads++;
		/* A tick is no whole number of nanoseconds: round it up. */
		if (now != last)
			clock->tick_ns = min_t(s64, clock->tick_ns, now - last + 1);
	}

	clock->read_ns = min_t(u64, clock->read_ns, DIV_ROUND_UP_ULL(last - start, reads));
}

void max7219_clock_measure(struct max7219_clock *clock)
{
	unsigned int i;

	clock->tick_ns = NSEC_PER_SEC;
	clock->read_ns = NSEC_PER_SEC;

	/* Any one round may be interrupted. */
	for (i = 0; i < MEASURE_ROUNDS; i++)
		measure_round(clock);
}

static void spin_ns(const struct max7219_clock *clock, u32 ns)
{
	/* The tick that is under way may end at once. */
	ktime_t end = ktime_get() + ns + clock->tick_ns;
	u32 reads = U32_MAX;

	/* Where the next tick is far off, the reads themselves tell the time. */
	if (clock->tick_ns > COARSE_TICK_NS)
		reads = DIV_ROUND_UP(ns * MAX7219_SPEED_MARGIN, clock->read_ns);

	while (--reads && ktime_get() < end)
		;
}

void max7219_delay(const struct max7219_clock *clock, u32 ns)
{
	unsigned long us;

	if (ns < SLEEP_FROM_NS) {
		spin_ns(clock, ns);
		return;
	}

	/* Idle, so that a slow display does not count as load. */
	us = DIV_ROUND_UP(ns + clock->tick_ns, NSEC_PER_USEC);
	usleep_range_state(us, us + us / 32, TASK_IDLE);
}
