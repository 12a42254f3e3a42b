// SPDX-License-Identifier: GPL-2.0
/* Tests lines that change while they scroll, as those of a clock or a sensor do. */

#include "../helpers/test.h"

#define ONES		"HELP 1111111111 HELP\n"
#define SEVENS		"HELP 7777777777 HELP\n"
#define OTHER_WORDS	"HALL 7777777777 HELP\n"

#define SEVENS_START	"37 4f 0e 67 00 70 70 70"
#define OTHER_START	"37 77 0e 0e 00 70 70 70"

/* Scrolls ONES until its H is out of view and a 1 is in view. There it then stays for a minute. */
static void stop_half_way(const char *mode)
{
	do {
		put("\f");
		scroll(mode, "10", "0");
		chips_clear();
		put(ONES);
		/* The write itself takes at most eight latches. */
		wait_for_count("latches", 8 + 1);
		set("scroll_step_ms", "60000");
	} while (!strncmp(lit(), "37", 2) || !strstr(lit(), "30") || *get("scrolling") == '0');
}

/* Returns what is lit now, but with a 7 for each 1. */
static const char *lit_with_sevens(void)
{
	char *picture = text("%s", lit()), *one;

	while ((one = strstr(picture, "30")))
		*one = '7';

	return picture;
}

TEST(new_values_show_in_place_and_keep_the_pace)
{
	static const char * const modes[] = { "loop", "bounce" };
	unsigned long long next_step;
	const char *expected;
	unsigned int i;

	board_start("plain");
	EXPECT_STREQ("auto", get("scroll_restart"));
	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		stop_half_way(modes[i]);
		expected = lit_with_sevens();
		next_step = timer_expiry();

		EXPECT_STREQ(expected, shown(SEVENS));
		EXPECT_EQ(next_step, timer_expiry());
		EXPECT_STREQ(OTHER_START, shown(OTHER_WORDS));
		EXPECT_GT(timer_expiry(), next_step);
	}
}

TEST(a_line_that_scrolls_once_starts_over)
{
	board_start("plain");
	stop_half_way("once");
	EXPECT_STREQ(SEVENS_START, shown(SEVENS));
}

TEST(always_starts_over_on_new_values)
{
	board_start("plain");
	set("scroll_restart", "always");
	stop_half_way("loop");
	EXPECT_STRNE("37 4f 0e 67 00 30 30 30", shown(ONES));
	EXPECT_STREQ(SEVENS_START, shown(SEVENS));
}

TEST(never_carries_on_with_new_words_until_it_has_stopped)
{
	const char *expected;

	board_start("plain");
	stop_half_way("once");
	set("scroll_restart", "never");
	expected = lit_with_sevens();
	EXPECT_STREQ(expected, shown("AELP 7777777777 HELP\n"));

	/* The pass that was under way has not shown all of the new text, and does not count. */
	set("scroll_step_ms", "10");
	wait_for_lit("70 70 70 00 37 4f 0e 67");
	set("scroll_pause_ms", "60000");
	EXPECT_STREQ("0 0", text("%s %s", get("scrolling"), get("scroll_passes")));
	EXPECT_STREQ(OTHER_START, shown(OTHER_WORDS));
}

TEST(a_pass_counts_only_if_it_showed_all_of_the_new_text)
{
	board_start("plain");
	stop_half_way("loop");
	set("message", SEVENS);
	EXPECT_STREQ("0", get("scroll_passes"));

	chips_clear();
	set("scroll_step_ms", "10");
	wait_for_passes(1);
	EXPECT_TRUE(glowed_in_order(PICTURES(SEVENS_START, "70 70 70 00 37 4f 0e 67",
					     SEVENS_START)));
}

TEST(a_change_of_font_keeps_the_count_of_passes)
{
	board_start("matrix");
	scroll("once", "10", "0");
	put("0123456789\n");
	wait_for_passes(1);
	set("scroll_pause_ms", "60000");
	put("\e[Lf");
	EXPECT_STREQ("1 1", text("%s %s", get("scrolling"), get("scroll_passes")));
}

/* Each value is written long before the pause is over, so a line that starts over never moves. */
TEST(a_line_that_keeps_changing_reaches_its_end)
{
	unsigned int value = 0;

	board_start("plain");
	scroll("loop", "10", "300");
	do {
		chips_clear();
		put(text("Load %u.5 and End\n", value++ % 12));
	} while (!strstr(lit(), "4f 15 3d"));

	EXPECT_STREQ("0", get("scroll_passes"));
}

/* Writes the two values in turn, as a slider does, until the display has changed by itself. */
static void fiddle_until(const char *attribute, const char *one, const char *other,
			 const char *watched, const char *value)
{
	do {
		set(attribute, one);
		set(attribute, other);
	} while (strcmp(get(watched), value));
}

TEST(a_setting_that_keeps_changing_does_not_hold_a_line_still)
{
	static const char * const settings[][3] = {
		{ "scroll_step_ms", "50", "51" }, { "scroll_pause_ms", "300", "301" },
		{ "font", "narrow", "normal" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		board_start("column");
		scroll("once", "50", "300");
		put("000\n");
		fiddle_until(settings[i][0], settings[i][1], settings[i][2], "scroll_passes", "1");
		EXPECT_STRNE("", lit());
	}
}

TEST(a_pace_that_keeps_changing_does_not_hold_a_blink)
{
	unsigned int half, ms = 300;

	board_start("plain");
	put("1");
	for (half = 0; half < 3; half++) {
		do
			set("blink_ms", text("%u", ms ^= 1));
		while (strcmp(lit(), half % 2 ? "30" : ""));
	}

	EXPECT_LE(1 + 3, count("latches"));
}

TEST_HARNESS_MAIN
