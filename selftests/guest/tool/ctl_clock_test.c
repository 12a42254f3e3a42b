// SPDX-License-Identifier: GPL-2.0
/* Tests the command "clock" of max7219ctl. */

#include "../helpers/test.h"

#include <time.h>

#include "../helpers/commands.h"

#define VISIT_NS 3000000000ULL

static bool clock_has_reached(const void *time)
{
	const char *message = get("message");

	return strlen(message) == 8 && message[2] == '.' && strcmp(message, time) >= 0;
}

TEST(the_clock_ticks_on_the_second)
{
	struct timespec start = { 86400 + 3600 + 120 + 3, 500000000 };
	unsigned long long start_ns;
	unsigned int i, latches;
	pid_t clock;

	board_start("plain");
	clock = start_shell("exec max7219ctl clock");
	wait_for_count("latches", 1);
	EXPECT_EQ(strlen("00:00:00"), strlen(get("message")));
	stop(clock);

	/* This relates the times in the chips' history to the time of day. */
	start_ns = monotonic_ns();
	ASSERT_EQ(0, clock_settime(CLOCK_REALTIME, &start));

	clock = start_shell("exec max7219ctl clock %H.%M.%S");
	wait_until(clock_has_reached, "01.02.05");
	wait_for_writes();
	chips_clear();
	wait_for_count("latches", 4);
	stop(clock);
	wait_for_writes();
	EXPECT_EQ(0, strncmp("7e b0 7e ed", lit(), 11));

	/* The program was started half-way through a second, yet must tick at the start of one. */
	latches = read_history();
	for (i = 0; i < latches; i++)
		EXPECT_LT((latch_at(i)->ns - start_ns + start.tv_nsec) % 1000000000, 100000000);
}

TEST(the_clock_leaves_out_seconds_that_do_not_fit_its_font)
{
	static const char * const fonts[][3] = {
		{ "banner", "tall", "00:00:00" }, { "banner", "large", "00:00" },
		{ "matrix", "narrow", "00:00:00" }, { "matrix", "normal", "00:00" },
	};
	unsigned int i;
	pid_t clock;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		board_start(fonts[i][0]);
		set("font", fonts[i][1]);
		clock = start_shell("exec max7219ctl clock");
		wait_for_count("latches", 1);
		EXPECT_EQ(strlen(fonts[i][2]), strlen(get("message")));
		stop(clock);
	}
}

/* The formats of the following tests have no field in them, so the "time" is always the same. */
static pid_t start_clock(const char *arguments, const char *message)
{
	pid_t clock = start_shell(text("exec max7219ctl clock %s", arguments));

	wait_for_message(message);
	return clock;
}

TEST(the_colon_blinks_and_the_digits_stay)
{
	static const char * const clocks[][4] = {
		{ "plain", "12:34", "12:34", "1234" }, { "plain", "12.34", "12.34", "1234" },
		{ "matrix", "'1.2 3:4:5'", "1.2 3:4:5", "1.2 3 4 5" },
	};
	unsigned int i;
	pid_t clock;

	for (i = 0; i < ARRAY_SIZE(clocks); i++) {
		board_start(clocks[i][0]);
		set("scroll_step_ms", "0");
		clock = start_clock(text("--blink %s", clocks[i][1]), clocks[i][2]);
		wait_for_message(clocks[i][3]);
		wait_for_message(clocks[i][2]);
		EXPECT_EQ(128 + SIGTERM, stop(clock));
	}

	board_start("plain");
	set("fold_dots", "0");
	stop(start_clock("--blink 12:34", "12 34"));
}

TEST(the_font_is_set_before_the_format_is_chosen)
{
	pid_t clock;

	board_start("matrix");
	clock = start_shell("exec max7219ctl clock --font narrow");
	wait_for_count("latches", 1);
	stop(clock);
	EXPECT_STREQ("narrow", get("font"));
	EXPECT_EQ(strlen("00:00:00"), strlen(get("message")));

	EXPECT_TRUE(refuses("max7219ctl clock --font tall", 1, "no higher than the display"));
	EXPECT_TRUE(refuses("max7219ctl clock --font nothing", 1, "font list"));
	board_start("plain");
	EXPECT_TRUE(refuses("max7219ctl clock --font tall", 1, "needs a matrix"));
}

TEST(a_row_leaves_the_others_alone)
{
	pid_t clock;

	/* Quicker steps would leave a debug kernel too little of its CPU for the clock to blink. */
	board_start("rows3");
	scroll("loop", "200", "0");
	put("0123456789\n\nend\n");
	clock = start_clock("--row 1 --blink 1:2%n3", "0123456789\n1:2 3\nend");
	wait_for_message("0123456789\n12 3\nend");
	wait_for_passes(2);
	stop(clock);

	EXPECT_TRUE(refuses("max7219ctl clock --row 3", 1, "has 3 rows, and the top one is 0"));
	EXPECT_TRUE(refuses("max7219ctl clock --row -1", 2, "--row must be a number"));
}

TEST(without_share_the_clock_takes_the_display_back)
{
	pid_t clock;

	board_start("plain");
	scroll("loop", "60000", "60000");
	clock = start_clock("1:2", "1:2");
	put("0123456789\n");
	wait_for_message("1:2");
	EXPECT_EQ(128 + SIGTERM, stop(clock));
}

TEST(share_gives_a_message_and_a_picture_their_time)
{
	unsigned long long start_ns;
	pid_t clock;

	board_start("matrix");
	clock = start_clock("--share --font narrow '\033[1m1:2 \260'", "1:2 °");

	start_ns = monotonic_ns();
	put("\033[LFHi\n");
	wait_for_message("1:2 °");
	EXPECT_GE(monotonic_ns(), start_ns + VISIT_NS);
	EXPECT_STREQ("narrow", get("font"));

	start_ns = monotonic_ns();
	put_frame((const uint8_t *)"\xff", 1);
	wait_for_message("1:2 °");
	EXPECT_GE(monotonic_ns(), start_ns + VISIT_NS);
	EXPECT_EQ(128 + SIGTERM, stop(clock));
}

/* The pass takes longer than the shortest visit. */
TEST(share_lets_a_long_message_scroll_to_its_end)
{
	pid_t clock;

	board_start("plain");
	scroll("loop", "400", "0");
	clock = start_clock("--share 1", "1");
	put("0123456789\n");
	wait_for_lit("30");
	stop(clock);
	EXPECT_TRUE(glowed_in_order(PICTURES("6d 79 33 5b 5f 70 7f 7b", "7b 00 00 00 7e 30 6d 79",
					     "7e 30 6d 79 33 5b 5f 70", "30")));
}

TEST(share_erases_only_its_own_text_when_it_is_stopped)
{
	pid_t clock;

	board_start("rows3");
	set("message", "A");
	clock = start_clock("--share --row 1 1:2", "A\n1:2");
	EXPECT_EQ(128 + SIGTERM, stop(clock));
	EXPECT_STREQ("A", get("message"));

	scroll("loop", "60000", "0");
	clock = start_clock("--share --row 1 1:2", "A\n1:2");
	set("message", "A\n0123456789");
	EXPECT_EQ(128 + SIGTERM, stop(clock));
	EXPECT_STREQ("A\n0123456789", get("message"));
}

TEST(share_in_a_row_minds_only_that_row)
{
	unsigned long long start_ns;
	pid_t clock;

	board_start("rows3");
	scroll("loop", "60000", "0");
	clock = start_clock("--share --blink --row 2 1:2", "\n\n1:2");
	run("max7219ctl text --row 0 0123456789");
	wait_for_message("0123456789\n\n12");
	wait_for_message("0123456789\n\n1:2");

	/* The top row would need over ten minutes for its pass. */
	start_ns = monotonic_ns();
	run("max7219ctl text --row 2 Hi");
	wait_for_message("0123456789\n\n1:2");
	EXPECT_GE(monotonic_ns(), start_ns + VISIT_NS);
	stop(clock);
}

TEST_HARNESS_MAIN
