// SPDX-License-Identifier: GPL-2.0
/*
 * Measures a scrolling line and a short write beside two busy processes, and a third
 * that writes as fast as it can at the lowest priority.
 */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "../../../selftests/guest/helpers/bind.h"
#include "clock.h"
#include "load.h"
#include "places.h"

#define STEP_MS		50
#define WRITES		100

/* This is no multiple of a step or of a tick, so the writes come at all points of both. */
#define WRITE_PAUSE_US	37300

static const char *flooded_device;

static int keep_busy(int unused)
{
	(void)unused;
	for (;;)
		;
	return 0;
}

/* It changes all of the second row, or of the only one. */
static int flood(int unused)
{
	static const char * const lines[] = { "\033[Lx0y1;88888888", "\033[Lx0y1;--------" };
	int fd = must_open(flooded_device, O_WRONLY);
	unsigned int i;

	(void)unused;
	if (setpriority(PRIO_PROCESS, 0, 19))
		fail("setpriority: %m");

	for (i = 0; ; i++)
		must_write_fd(fd, lines[i % 2], strlen(lines[i % 2]));
	return 0;
}

static uint64_t longest_write(void)
{
	int fd = must_open(SYSFS "intensity", O_WRONLY);
	uint64_t longest = 0, took;
	unsigned int i;

	for (i = 0; i < WRITES; i++) {
		usleep(WRITE_PAUSE_US);
		took = instructions();
		must_write_fd(fd, i % 2 ? "1" : "2", 1);
		took = instructions() - took;
		longest = took > longest ? took : longest;
	}

	close(fd);
	return longest;
}

static void measure(const char *name, const char *board, const char *device)
{
	uint64_t start, longest, steps;
	pid_t others[3];
	unsigned int i;

	must_bind("platform", "max7219", board);
	flooded_device = device;
	for (i = 0; i < ARRAY_SIZE(others); i++)
		others[i] = spawn(i ? keep_busy : flood, 0);

	/* A line that is one digit too long takes two steps for a pass. */
	must_write(SYSFS "scroll_mode", "bounce");
	must_write(SYSFS "scroll_pause_ms", "0");
	must_write(SYSFS "scroll_step_ms", text("%u", STEP_MS));
	must_write("/dev/max7219", "\033[H123456789");
	start = instructions();
	longest = longest_write();
	steps = 2 * read_number(SYSFS "scroll_passes");

	printf("load\t%s\t%.1f\t%.1f\n", name, 100e6 * STEP_MS * steps / (instructions() - start),
	       longest / 1e6);

	for (i = 0; i < ARRAY_SIZE(others); i++)
		stop(others[i]);
	must_unbind("platform", "max7219", board);
}

void measure_under_load(void)
{
	measure("on another zone", "two-zones", "/dev/max7219-1");
	measure("on another row of the same display", "two-rows", "/dev/max7219");
}
