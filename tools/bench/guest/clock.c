// SPDX-License-Identifier: GPL-2.0
/* Reads the guest's clock, which QEMU advances by a nanosecond for each instruction. */

#include <time.h>

#include "clock.h"

uint64_t instructions(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}
