// SPDX-License-Identifier: GPL-2.0
/*
 * Tests that a display goes and returns with its GPIO controller. This suite's guest is
 * booted with fw_devlink=permissive, so the driver core does not see to that by itself.
 */

#include <sched.h>

#include "../helpers/test.h"

#include "../helpers/attaching.h"

#define HOLD_NEXT_PROBE "/sys/module/max7219_sim/parameters/hold_next_probe"

static void go_and_return(struct __test_metadata *_metadata, const char *board, const char *sim)
{
	unsigned int round;

	board_start(board);
	for (round = 0; round < 3; round++) {
		int fd = must_open(DEVICE, O_WRONLY);

		scroll("loop", "10", "0");
		put("0123456789\n");
		must_unbind("platform", "max7219-sim", sim);
		EXPECT_EQ(-ENODEV, write_fd(fd, "1", 1));
		ASSERT_FALSE(exists(DEVICE));
		close(fd);

		return_controller(sim, text("gpio-%s", board));
		EXPECT_STREQ("30", shown("1"));
	}
}

TEST(the_display_goes_and_returns)
{
	go_and_return(_metadata, "second", "sim2");
}

TEST(also_on_a_bank_that_has_no_driver_of_its_own)
{
	go_and_return(_metadata, "on_bank", "banked");
}

TEST(each_of_two_controllers_takes_it_along)
{
	unbind_all();
	chips_fit("sim", 1, 7219);
	board_start("split");
	must_unbind("platform", "max7219-sim", "sim");
	EXPECT_FALSE(exists(DEVICE));

	chips_select("sim", 1);
	return_controller("sim", "gpio-split");
	must_unbind("platform", "max7219-sim", "sleepy");
	EXPECT_FALSE(exists(DEVICE));
}

static int bind_controller(int unused)
{
	return -bind_device("platform", "max7219-sim", "sim3");
}

/*
 * Leaves "sim3" in its probe, with its pins on offer. Stopping the process ends the probe.
 * No test above uses "sim3". The link that it would leave behind would make the core wait.
 */
static pid_t start_slow_probe(void)
{
	pid_t pid;

	unbind_all();
	must_unbind("platform", "max7219-sim", "sim3");
	must_write(HOLD_NEXT_PROBE, "Y");
	pid = spawn(bind_controller, 0);
	while (strcmp(read_text(HOLD_NEXT_PROBE), "N"))
		sched_yield();

	chips_select("sim3", 1);
	return pid;
}

static int attach_and_detach(int unused)
{
	return -(try_attach("gpio=sim3,din=0,clk=1,load=2") ?: try_detach("max7219"));
}

/* Returns when the process sleeps in the driver's wait for the controller, or has ended. */
static pid_t start_attach(void)
{
	pid_t pid = spawn(attach_and_detach, 0);

	for (;; sched_yield()) {
		const char *status = read_text(text("/proc/%d/status", pid));

		if (strstr(status, "(zombie)"))
			return pid;
		if (strstr(status, "(disk sleep)") &&
		    strstr(read_text(text("/proc/%d/stack", pid)), "follow_labelled_controller"))
			return pid;
	}
}

TEST(new_device_waits_for_a_controller_that_is_still_probing)
{
	pid_t controller = start_slow_probe(), attach = start_attach();

	EXPECT_EQ(0, count("pin_writes"));
	stop(controller);
	EXPECT_EQ(0, reap(attach));
	EXPECT_LT(0, count("latches"));
}

TEST(new_device_fails_if_that_probe_does)
{
	pid_t controller = start_slow_probe(), attach = start_attach();

	must_write(chips_file("fail_nth"), "1");
	stop(controller);
	EXPECT_EQ(ENODEV, reap(attach));
	EXPECT_STREQ("", attached_things());
	must_bind("platform", "max7219-sim", "sim3");
}

TEST(a_node_is_bound_when_the_probe_of_its_controller_has_ended)
{
	pid_t controller = start_slow_probe();

	must_write(PLATFORM "drivers_autoprobe", "1");
	/* Unlike a write to "bind", this makes the core repeat a probe that is deferred. */
	write_text(PLATFORM "drivers_probe", "gpio-third");
	EXPECT_FALSE(exists(DEVICE));
	EXPECT_EQ(0, count("pin_writes"));

	stop(controller);
	wait_for_deferred_probe("gpio-third");
	EXPECT_STREQ("30", shown("1"));
}

TEST_HARNESS_MAIN
