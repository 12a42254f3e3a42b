// SPDX-License-Identifier: GPL-2.0
/* Tests that a write waits for nothing it need not, and that nothing is sent in vain. */

#include "../helpers/test.h"

/* Writes just after the @nth latch has begun. Returns how many latches ended during the write. */
static unsigned int latches_during_write(const char *path, const char *string, unsigned int nth)
{
	int fd = must_open(path, O_WRONLY);
	unsigned int during = 0, latches, i;
	unsigned long long start, end;

	wait_for_count("selects", nth);
	start = monotonic_ns();
	must_write_fd(fd, string, strlen(string));
	end = monotonic_ns();
	close(fd);

	latches = read_history();
	for (i = 0; i < latches; i++)
		during += latch_at(i)->ns > start && latch_at(i)->ns < end;

	return during;
}

TEST(a_write_waits_for_one_latch_of_a_refresh)
{
	unsigned int latches;

	board_start("slow");
	chips_upset(1, DIGIT0, 0x01);
	set("refresh_ms", "100");
	latches = latches_during_write(DEVICE, "1", 2);
	EXPECT_LE(latches, 1 + 1);
	EXPECT_STREQ("30 00 00 00 00 00 00 01", lit());

	/* The refresh goes on, and leaves out the register that the write has just sent. */
	set("refresh_ms", "0");
	EXPECT_STREQ("30", lit());
	EXPECT_EQ(REFRESH_LATCHES, count("latches"));
}

TEST(a_write_that_changes_nothing_waits_for_nothing)
{
	unsigned int latches;

	board_start("slower");
	set("refresh_ms", "100");
	latches = latches_during_write(DEVICE, " ", 2);
	EXPECT_EQ(0, latches);
}

static int fill_second_zone(int unused)
{
	return -write_text(DEVICE "-1", "88888888");
}

TEST(a_write_waits_for_one_latch_of_another_zone)
{
	unsigned int latches;
	pid_t writer;

	board_start("slow_zones");
	writer = spawn(fill_second_zone, 0);
	latches = latches_during_write(DEVICE, "1", 1);
	EXPECT_EQ(0, reap(writer));
	EXPECT_LE(latches, 1 + 1);
	EXPECT_STREQ(EIGHTS " 30", lit());
	EXPECT_EQ(8, count("latches"));
}

static int write_eight_times(int digit)
{
	return -try_set("message", repeat(text("%d", digit), 8));
}

/* Starts a process that writes @digit eight times, and waits until the driver has taken that. */
static pid_t start_writer(int digit)
{
	pid_t writer = spawn(write_eight_times, digit);

	wait_for_message(repeat(text("%d", digit), 8));
	return writer;
}

static unsigned long long count_sleeps(pid_t pid)
{
	const char *status = read_text(text("/proc/%d/status", pid));
	const char *name = "\nvoluntary_ctxt_switches:";

	return strtoull(strstr(status, name) + strlen(name), NULL, 10);
}

/* On this bus, whoever sends sleeps twice for each bit. */
TEST(a_writer_sleeps_once_and_sends_nothing_itself)
{
	unsigned long long before;

	board_start("slow");
	put("1\n");
	before = count_sleeps(getpid());
	put("88888888\n");
	EXPECT_LT(count_sleeps(getpid()) - before, 16);
}

TEST(a_waiting_writer_locks_nobody_out_and_may_be_killed)
{
	pid_t writers[3];
	unsigned int i;

	board_start("slower");
	for (i = 0; i < ARRAY_SIZE(writers); i++)
		writers[i] = start_writer(1 + i);

	/* All three have been taken before the second is on the chips. That one is then killed. */
	EXPECT_LT(count("latches"), 2 * 8);
	EXPECT_EQ(0, reap(writers[0]));
	EXPECT_EQ(128 + SIGTERM, stop(writers[1]));
	EXPECT_EQ(0, reap(writers[2]));
	EXPECT_TRUE(glowed_in_order(PICTURES("30 30 30 30 30 30 30 30",
					     "79 79 79 79 79 79 79 79")));
}

TEST(a_line_scrolls_in_the_dark_without_a_latch)
{
	static const char end[] = EIGHTS " 7e 30 6d 79 33 5b 5f 70";
	unsigned int latches, i;

	board_start("two");
	set("enable", "0");
	set("blink_ms", "50");
	scroll("once", "0", "0");
	put("888888888801234567\n");
	chips_clear();
	set("scroll_step_ms", "10");
	wait_for_passes(1);
	EXPECT_STREQ(end, frame_hex());
	EXPECT_EQ(0, count("latches"));

	/* Only one of the chips has new digits, but both light up in the same latch. */
	set("enable", "1");
	latches = read_history();
	for (i = 0; i < latches && !*as_digits(latch_at(i)->glow); i++)
		;
	ASSERT_LT(i, latches);
	EXPECT_STREQ(end, as_digits(latch_at(i)->glow));
}

TEST(an_led_trigger_wakes_it_with_the_right_picture)
{
	board_start("plain");
	scroll("once", "10", "0");
	must_write(LED "brightness", "0");
	put("0123456789\n");
	wait_for_passes(1);

	chips_clear();
	must_write(LED "brightness", "5");
	wait_for_registers(SHUTDOWN, "01");
	EXPECT_STREQ("6d 79 33 5b 5f 70 7f 7b", lit());
	EXPECT_STREQ("", as_digits(latch_at(read_history() - 2)->glow));
}

TEST(the_dark_half_of_a_blink_is_quiet)
{
	unsigned int dark = 0, latches, i;

	board_start("plain");
	scroll("loop", "10", "0");
	put("0123456789\n");
	set("blink_ms", "500");
	wait_for_registers(SHUTDOWN, "00");
	wait_for_registers(SHUTDOWN, "01");
	set("blink_ms", "0");

	latches = read_history();
	for (i = 0; i < latches; i++) {
		if (!*as_digits(latch_at(i)->glow))
			dark++;
		else if (dark)
			break;
	}

	/* One latch shuts the chip down, and at most eight bring its digits up to date. */
	EXPECT_GE(dark, 1);
	EXPECT_LE(dark, 1 + 8);
}

TEST(a_refresh_may_wait_for_another_timer)
{
	unsigned long long earliest;
	const char *timer;
	char *dash;

	board_start("plain");
	set("refresh_ms", "16000");
	timer = strstr(read_text("/proc/timer_list"), "max7219_refresh_timer");
	ASSERT_NE(NULL, timer);

	/* The line reads "expires at EARLIEST-LATEST". */
	earliest = strtoull(strstr(timer, "expires at") + strlen("expires at"), &dash, 10);
	EXPECT_EQ(earliest + 1000000000, strtoull(dash + 1, NULL, 10));
}

TEST_HARNESS_MAIN
