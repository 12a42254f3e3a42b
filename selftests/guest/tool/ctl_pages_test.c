// SPDX-License-Identifier: GPL-2.0
/* Tests how max7219ctl's command "text" paces its lines beside other writers, and in a loop. */

#include "../helpers/test.h"

#include <sys/file.h>

#include "../helpers/commands.h"

#define START	"7e 30 6d 79 33 5b 5f 70"
#define END	"6d 79 33 5b 5f 70 7f 7b"

/* This clock is too wide for the display, and never completes a pass before its text changes. */
#define WIDE_CLOCK "'%s %s %s'"

TEST(hold_takes_the_place_of_the_pause_and_loop_goes_round)
{
	pid_t pages;
	unsigned int i;

	board_start("plain");
	set("scroll_pause_ms", "60000");
	must_write_fd(must_open("/tmp/pages", O_WRONLY | O_CREAT | O_TRUNC), "1\n\n7\n\n", 6);
	pages = start_shell("exec max7219ctl text --hold 200ms --loop </tmp/pages");
	wait_for_count("latches", 7);
	EXPECT_EQ(128 + SIGTERM, stop(pages));

	read_history();
	for (i = 0; i < 6; i++) {
		EXPECT_STREQ(PICTURES("30", "", "70")[i % 3], as_digits(latch_at(i)->glow));
		EXPECT_GE(latch_at(i + 1)->ns - latch_at(i)->ns, 200000000);
	}

	EXPECT_STREQ("", run("max7219ctl text --loop </dev/null"));
	EXPECT_TRUE(refuses("max7219ctl text --loop --latest 1", 2, "cannot go with --loop"));
	EXPECT_TRUE(strstr(run("max7219ctl text --h"), "--hold"));
}

TEST(hold_waits_for_the_last_line_and_never_cuts_a_pass)
{
	unsigned long long start_ns = monotonic_ns();

	board_start("plain");
	scroll("bounce", "100", "0");
	run("max7219ctl text --hold 1s 1");
	EXPECT_GE(monotonic_ns() - start_ns, 1000000000);
	run("printf '0123456789\\n1\\n' | max7219ctl text --hold 0s");
	EXPECT_TRUE(glowed_in_order(PICTURES("30", START, END, START, "30")));
}

TEST(font_is_set_first)
{
	board_start("matrix");
	run("max7219ctl text --font narrow 1");
	EXPECT_STREQ("narrow", get("font"));
	EXPECT_TRUE(refuses("max7219ctl text --font tall 1", 1, "no higher than the display"));
}

TEST(a_line_under_a_notice_keeps_its_turn)
{
	board_start("plain");
	set("scroll_pause_ms", "100");
	set("notice_ms", "1500");
	set("notice", "8");
	run("printf '1\\n7\\n' | max7219ctl text");
	EXPECT_TRUE(glowed_in_order(PICTURES("7f", "30", "70")));
}

static bool the_tool_is_waiting(const void *unused)
{
	int status;
	const char *files = shell("ls -l /proc/$(pidof max7219ctl)/fd", &status);

	/* It opens each of them briefly before that, but keeps both open only while it waits. */
	return strstr(files, "/scroll_passes") && strstr(files, "/notices");
}

TEST(wait_says_so_and_ends_if_its_line_is_replaced)
{
	static const struct sample lines[] = {
		{ "0123456789", "9876543210 other" }, { "1", "2" }, { "--row 0 0123456789", "2" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		char said[256] = "";
		FILE *waiter;

		board_start("plain");
		scroll("loop", "60000", "60000");
		waiter = popen(text("max7219ctl text --wait %s 2>&1", lines[i].written), "r");
		set("refresh_ms", "100");
		wait_until(the_tool_is_waiting, NULL);
		set("message", lines[i].expected);
		EXPECT_TRUE(fgets(said, sizeof(said), waiter) && strstr(said, "has replaced"));
		EXPECT_EQ(0, pclose(waiter));
	}
}

static bool the_clock_is_back(const void *unused)
{
	return strlen(get("message")) > strlen("0123456789");
}

TEST(text_does_not_wait_for_a_pass_of_a_clock_that_scrolls)
{
	FILE *ticker;
	pid_t clock;

	board_start("plain");
	scroll("loop", "100", "0");
	clock = start_shell("exec max7219ctl clock --share " WIDE_CLOCK);
	ticker = popen("max7219ctl text", "w");
	wait_until(the_clock_is_back, NULL);

	must_write_fd(fileno(ticker), "0123456789\n", 11);
	wait_for_message("0123456789");
	wait_until(the_clock_is_back, NULL);
	chips_clear();
	must_write_fd(fileno(ticker), "7\n", 2);
	EXPECT_EQ(0, pclose(ticker));
	EXPECT_TRUE(glowed_in_order(PICTURES("70")));
	stop(clock);
}

/* wait_until() looks at each latch, so whoever waits for this must switch the refresh on. */
static bool someone_waits_for_a_lock(const void *unused)
{
	return strstr(read_text("/proc/locks"), "-> OFDLCK");
}

static void lock_bytes(int file, short type, off_t start, off_t len)
{
	struct flock bytes = { .l_type = type, .l_start = start, .l_len = len };

	if (fcntl(file, F_SETLK, &bytes))
		fail("cannot lock the device");
}

TEST(the_clock_and_a_writer_wait_for_each_other)
{
	int lock;
	pid_t other;

	board_start("plain");
	set("refresh_ms", "100");
	lock = must_open(DEVICE, O_WRONLY);

	/* As the clock does between its look and its write. */
	lock_bytes(lock, F_WRLCK, 2, 0);
	other = start_shell("exec max7219ctl text 1");
	wait_until(someone_waits_for_a_lock, NULL);
	EXPECT_STREQ("", get("message"));
	lock_bytes(lock, F_UNLCK, 2, 0);
	lock_bytes(lock, F_WRLCK, 3, 1);
	EXPECT_EQ(0, reap(other));

	/* As a writer does. The clock must see what it writes, and so leave it there. */
	set("message", "\n");
	other = start_shell("exec max7219ctl clock --share 7");
	wait_until(someone_waits_for_a_lock, NULL);
	set("message", "2");
	kill(other, SIGTERM);
	close(lock);
	EXPECT_EQ(128 + SIGTERM, reap(other));
	EXPECT_STREQ("2", get("message"));
}

static const char *marks(void)
{
	return run(text("find /tmp -name '.max7219-stuck-0-%s-*' | cut -d- -f5 | sort | xargs",
			run("stat -c %i " DEVICE)));
}

/* This test holds the locks as a program does that has been stopped. */
TEST(nobody_waits_for_a_lock_for_ever)
{
	pid_t clock;
	int lock;

	board_start("plain");
	set("scroll_pause_ms", "0");
	lock = must_open(DEVICE, O_WRONLY);
	lock_bytes(lock, F_WRLCK, 1, 0);

	/* If each line paid for the wait, these would outlast the test's time. */
	run("seq 100 | max7219ctl text --hold 0s && max7219ctl notify --for 0.1s --wait 1");
	EXPECT_STREQ("100", get("message"));
	clock = start_shell("exec max7219ctl clock --share 7");
	wait_for_lit("70");
	EXPECT_EQ(128 + SIGTERM, stop(clock));
	EXPECT_STREQ("", get("message"));
	EXPECT_STREQ("look notices write", marks());

	close(lock);
	run("max7219ctl text 1 && max7219ctl notify 1");
	EXPECT_STREQ("look", marks());
}

TEST(ctrl_z_leaves_no_lock_held)
{
	struct flock any = { .l_type = F_WRLCK };
	int status, lock;
	pid_t writer;

	/* On this bus, the writer spends nearly all of its time within a write. */
	board_start("slow");
	set("scroll_pause_ms", "0");
	run("printf '8888\\n1111\\n' >/tmp/pages");
	writer = start_shell("exec max7219ctl text --loop --hold 0s </tmp/pages");
	wait_for_count("latches", 10);
	kill(writer, SIGTSTP);
	ASSERT_EQ(writer, waitpid(writer, &status, WUNTRACED));

	lock = must_open(DEVICE, O_WRONLY);
	ASSERT_EQ(0, fcntl(lock, F_OFD_GETLK, &any));
	EXPECT_EQ(F_UNLCK, any.l_type);
	kill(writer, SIGKILL);
	reap(writer);
}

TEST(a_script_may_lock_the_device_and_then_run_the_tool)
{
	int lock;

	board_start("plain");
	lock = must_open(DEVICE, O_WRONLY);
	ASSERT_EQ(0, flock(lock, LOCK_EX));
	lock_bytes(lock, F_WRLCK, 0, 0);
	run("max7219ctl text 1 && max7219ctl notify --for 1h 2");
	EXPECT_STREQ("1 2", text("%s %s", get("message"), get("notice")));
	close(lock);
}

TEST(a_held_line_sees_a_notice_while_no_input_comes)
{
	unsigned long long start_ns;
	FILE *pages;

	board_start("plain");
	pages = popen("max7219ctl text --hold 6s", "w");
	start_ns = monotonic_ns();
	must_write_fd(fileno(pages), "1\n", 2);
	wait_for_message("1");
	run("max7219ctl notify --for 5s --wait 8");
	EXPECT_EQ(0, pclose(pages));

	/* Uncounted, the notice would make that six seconds. */
	EXPECT_GE(monotonic_ns() - start_ns, 8000000000);
}

TEST(the_same_line_again_gets_its_time_again)
{
	unsigned long long last_ns;
	pid_t clock;

	board_start("plain");
	set("scroll_pause_ms", "0");
	set("message", "1");
	clock = start_shell("exec max7219ctl clock --share 7");
	run("max7219ctl text --hold 2s 1");
	last_ns = monotonic_ns();
	run("max7219ctl text 1");
	wait_for_lit("70");
	EXPECT_GE(monotonic_ns() - last_ns, 3000000000);
	stop(clock);
}

TEST_HARNESS_MAIN
