/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Short delays that are never shorter than asked for, and not much longer.
 *
 * ndelay() will not do. On arm64 it rounds down to the ticks of a timer that
 * may be as slow as 19.2 MHz, and on 32-bit Arm it rounds up to a microsecond.
 */
#ifndef MAX7219_DELAY_H
#define MAX7219_DELAY_H

#include <linux/types.h>

/*
 * A CPU changes its speed with its load. The timing stays right as long as the
 * CPU runs at most this many times as fast as it did when it was measured.
 */
#define MAX7219_SPEED_MARGIN	3

/**
 * struct max7219_stopwatch - how well ktime_get() measures short times on this machine
 * @tick_ns: the step by which its value advances, rounded up
 * @read_ns: how long one call takes
 */
struct max7219_stopwatch {
	u32 tick_ns;
	u32 read_ns;
};

void max7219_stopwatch_calibrate(struct max7219_stopwatch *stopwatch);
void max7219_delay(const struct max7219_stopwatch *stopwatch, u32 ns);

#endif
