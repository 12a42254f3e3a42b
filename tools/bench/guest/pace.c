// SPDX-License-Identifier: GPL-2.0
/* Measures what the driver makes others wait for, and what it does while nobody writes. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../../../selftests/guest/helpers/bind.h"
#include "pace.h"
#include "places.h"

#define TRACING		"/sys/kernel/tracing/"
#define EXPIRIES	TRACING "events/timer/hrtimer_expire_entry/"
#define LONG_LINE	"A line that is too long for four modules\n"
#define SECONDS		60
#define WRITES		100

static void print(const char *name, double figure)
{
	printf("pace\t%s\t%.2f\n", name, figure);
}

/* A refresh of this board takes 210 ms. The writes come at all points of it, and between two. */
static void measure_wait_behind_refresh(void)
{
	uint64_t most = 0, latches;
	unsigned int i;

	must_bind("platform", "max7219", "slow");
	must_write(SYSFS "refresh_ms", "100");
	for (i = 0; i < WRITES; i++) {
		usleep(i * 1000);
		latches = read_number(SIM "latches");
		must_write(SYSFS "digits", text("%u", i % 10));
		latches = read_number(SIM "latches") - latches;
		most = latches > most ? latches : most;
	}
	must_unbind("platform", "max7219", "slow");

	print("most latches during a write of one digit, with refreshes", most);
}

/* Two of the latches switch the display off. Any more have held up the resume. */
static void measure_resume(void)
{
	must_bind("platform", "max7219", "slow");
	must_write(SYSFS "refresh_ms", "0");
	must_write("/sys/module/suspend/parameters/pm_test_delay", "0");
	must_write("/sys/power/pm_test", "devices");
	must_write(SIM "control", "clear");
	must_write("/sys/power/state", "freeze");
	print("latches during a suspend and resume of a slow display", read_number(SIM "latches"));
	must_unbind("platform", "max7219", "slow");
}

static void measure_latches(const char *name)
{
	must_write(SIM "control", "clear");
	sleep(SECONDS);
	print(name, (double)read_number(SIM "latches") / SECONDS);
}

/*
 * Counts the interrupts that timers of the driver cause. Timers that expire in one
 * interrupt have the same "now" in the trace, and the first of them is its cause.
 */
static void measure_wake_ups(const char *when)
{
	unsigned long long now, last = 0;
	unsigned int timers = 0, wake_ups = 0;
	char *line;

	close(must_open(TRACING "trace", O_WRONLY | O_TRUNC));
	must_write(EXPIRIES "enable", "1");
	sleep(SECONDS);
	must_write(EXPIRIES "enable", "0");

	for (line = strtok(read_text(TRACING "trace"), "\n"); line; line = strtok(NULL, "\n")) {
		bool is_ours = strstr(line, "function=max7219");

		if (!strstr(line, "now="))
			continue;

		now = strtoull(strstr(line, "now=") + strlen("now="), NULL, 10);
		timers += is_ours;
		wake_ups += is_ours && now != last;
		last = now;
	}

	print(text("timers that expire in a second, %s", when), (double)timers / SECONDS);
	print(text("wake-ups a second, %s", when), (double)wake_ups / SECONDS);
}

static void measure_idle_work(void)
{
	must_bind("platform", "max7219", "counted-matrix4");
	measure_wake_ups("at rest");

	must_write(SYSFS "scroll_pause_ms", "0");
	must_write("/dev/max7219", LONG_LINE);
	measure_wake_ups("scrolling");

	must_write(SYSFS "refresh_ms", "0");
	measure_latches("latches a second, scrolling, without refreshes");
	must_write(SYSFS "enable", "0");
	measure_latches("latches a second, the same in the dark");
	must_unbind("platform", "max7219", "counted-matrix4");
}

/* Counts a refresh of four matrices that show text. @sim is the simulator's folder. */
static void measure_operations(const char *board, const char *sim, const char *where)
{
	double operations;

	must_bind("platform", "max7219", board);
	must_write(SYSFS "refresh_ms", "0");
	must_write("/dev/max7219", "12:34\n");
	must_write(text("%scontrol", sim), "clear");
	must_write(SYSFS "refresh_ms", "1000");
	usleep(1500000);
	operations = read_number(text("%spin_writes", sim));
	print(text("GPIO operations for a refresh, %s", where), operations);
	print(text("GPIO operations for a bit, %s", where),
	      operations / read_number(text("%sclocks", sim)));
	must_unbind("platform", "max7219", board);
}

void measure_pace(void)
{
	measure_wait_behind_refresh();
	measure_resume();
	measure_idle_work();
	measure_operations("counted-matrix4", SIM, "one pin at a time");
	measure_operations("on-expander", EXPANDER, "on an expander");
}
