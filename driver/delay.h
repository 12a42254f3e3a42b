/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Delays that are never too short, and not much too long. ndelay() is neither:
 * arm64 rounds it down to ticks of a timer as slow as 19.2 MHz, and 32-bit Arm
 * rounds it up to a microsecond.
 */
#ifndef MAX7219_DELAY_H
#define MAX7219_DELAY_H

#include <linux/types.h>

/* How much faster than ever measured a CPU may suddenly run. */
#define MAX7219_SPEED_MARGIN	3

/**
 * struct max7219_clock - how ktime_get() behaves on this machine
 * @tick_ns: at least its resolution
 * @read_ns: the cost of one call
 */
struct max7219_clock {
	u32 tick_ns;
	u32 read_ns;
};

void max7219_clock_measure(struct max7219_clock *clock);
void max7219_delay(const struct max7219_clock *clock, u32 ns);

#endif
