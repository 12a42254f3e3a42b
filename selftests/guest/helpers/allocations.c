// SPDX-License-Identifier: GPL-2.0
/* Drives the kernel's fault injection for the slab allocator. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "allocations.h"
#include "files.h"

void make_allocations_fail_quietly(void)
{
	must_write("/sys/kernel/debug/failslab/ignore-gfp-wait", "N");
	must_write("/sys/kernel/debug/failslab/verbose", "0");
}

bool with_failing_allocation(unsigned int nth, int (*action)(void), int *result)
{
	int fd = must_open("/proc/thread-self/fail-nth", O_RDWR);
	const char *number = text("%u", nth);
	char left[16] = "";

	write_fd(fd, number, strlen(number));
	*result = action();
	if (pread(fd, left, sizeof(left) - 1, 0) < 0 || write_fd(fd, "0", 1))
		fail("fail-nth: %m");

	close(fd);
	return !atoi(left);
}
