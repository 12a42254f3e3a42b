// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the slowest display that a node can describe: 256 chips at 1 kHz, on a GPIO
 * controller that sleeps. One latch takes 4 s.
 */

#include "../helpers/test.h"

static int write_long_line(int unused)
{
	return -try_put(repeat("0123456789", 400));
}

static int write_refresh(int unused)
{
	return -try_set("refresh_ms", "100");
}

/* Delays are measured in latches and not in seconds, so that a busy host does not change them. */
LONG_TEST(it_can_be_killed_and_unbound, 900)
{
	unsigned int before;
	pid_t sender, waiter;

	/*
	 * This limit is shorter than a refresh, to catch a task that is blocked for a
	 * whole one. It cannot be much shorter: unbind has to wait for a latch, which
	 * takes longer on a busy host.
	 */
	must_write("/proc/sys/kernel/hung_task_timeout_secs", "60");
	board_start("worst");
	scroll("loop", "10", "0");
	set("refresh_ms", "100");

	sender = spawn(write_long_line, 0);
	wait_for_count("selects", 2);
	waiter = spawn(write_refresh, 0);

	/* A reader does not wait for the update, and a waiting writer can be killed at once. */
	before = count("latches");
	EXPECT_STREQ("2048", get("width"));
	EXPECT_EQ(128 + SIGTERM, stop(waiter));
	EXPECT_LE(count("latches"), before + 1);

	/* Once its text can be read back, the writer is waiting for the chips. */
	while (!*get("message"))
		wait_for_count("selects", count("selects") + 1);
	before = count("latches");
	EXPECT_EQ(128 + SIGTERM, stop(sender));
	EXPECT_LE(count("latches"), before + 1);

	waiter = spawn(write_long_line, 0);
	wait_for_count("selects", count("selects") + 5);
	before = count("latches");
	EXPECT_EQ(0, board_unbind());
	EXPECT_LE(count("latches"), before + 1 + 2);
	EXPECT_EQ(ENODEV, reap(waiter));
	EXPECT_STREQ("", lit());
}

TEST_HARNESS_MAIN
