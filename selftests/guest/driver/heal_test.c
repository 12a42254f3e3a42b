// SPDX-License-Identifier: GPL-2.0
/* Tests that the periodic refresh repairs chips that noise has upset, or that were powered late. */

#include "../helpers/test.h"

#include <assert.h>

#define CHIPS 4

static const unsigned int real_registers[] = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15 };

static_assert(ARRAY_SIZE(real_registers) == REFRESH_LATCHES, "a latch for each register");

/* Turns the refresh on until at least one whole refresh has been sent. */
static void refresh(void)
{
	chips_clear();
	set("refresh_ms", "100");
	wait_for_count("latches", REFRESH_LATCHES);
	set("refresh_ms", "0");
}

/* Each round corrupts twenty different registers, and one refresh must repair them all. */
LONG_TEST(a_thousand_upsets_are_mended, 120)
{
	unsigned int round, i;

	board_start("four");
	put("0123456789AbCdEF.0123456789-HELP");
	set("intensity", "1 5 9 13");
	set("decode", "0x0f");

	for (round = 0; round < 50; round++) {
		unsigned int first = random_below(CHIPS * REFRESH_LATCHES);
		const char *healthy;

		set("enable", round % 2 ? "1" : "0");
		healthy = all_registers();
		for (i = 0; i < 20; i++) {
			unsigned int place = (first + 5 * i) % (CHIPS * REFRESH_LATCHES);
			unsigned int chip = place % CHIPS, reg = real_registers[place / CHIPS];

			chips_upset(chip, reg, strtoul(healthy + 3 * (16 * chip + reg), NULL, 16) ^
					       (1 + random_below(255)));
		}
		ASSERT_STRNE(healthy, all_registers());

		refresh();
		ASSERT_STREQ(healthy, all_registers());
	}
}

TEST(a_display_powered_late_comes_up)
{
	board_start("two");
	put("1234");
	chips_control("power-cycle");
	refresh();
	EXPECT_STREQ("30 6d 79 33", lit());
}

TEST(one_refresh_serves_all_zones_and_leds)
{
	const char *healthy;

	board_start("zones");
	put("1234");
	must_write(NEWS "message", "Hi");
	healthy = lit();
	chips_control("power-cycle");
	chips_upset(2, DISPLAY_TEST, 1);

	refresh();
	EXPECT_STREQ(healthy, lit());
	EXPECT_EQ(0, count("latches") % REFRESH_LATCHES);
	EXPECT_STREQ("0", read_text(NEWS "refresh_ms"));
}

TEST(a_refresh_is_invisible)
{
	static const struct sample states[] = { { "\e[LD", "30 6d 79 33" }, { "\e[Ld", "" } };
	unsigned int latches, i, j;

	board_start("two");
	put("1234");
	for (i = 0; i < ARRAY_SIZE(states); i++) {
		put(states[i].written);
		refresh();
		latches = read_history();
		EXPECT_EQ(0, latches % REFRESH_LATCHES);
		for (j = 0; j < latches; j++)
			EXPECT_STREQ(states[i].expected, as_digits(latch_at(j)->glow));
	}
}

TEST(the_period_counts_from_the_end_of_a_refresh)
{
	board_start("slow");
	set("refresh_ms", "100");
	wait_for_count("latches", REFRESH_LATCHES + 1);
	read_history();
	EXPECT_GE(latch_at(REFRESH_LATCHES)->ns - latch_at(REFRESH_LATCHES - 1)->ns, 100000000);
}

TEST(a_refresh_keeps_the_dark_of_a_blink)
{
	unsigned int i;

	board_start("plain");
	put("1");

	/* A new pace stretches the half that is under way. */
	do {
		set("blink_ms", "50");
		wait_for_lit("");
		set("blink_ms", "60000");
	} while (*lit());

	refresh();
	read_history();
	for (i = 0; i < REFRESH_LATCHES; i++)
		EXPECT_STREQ("", as_digits(latch_at(i)->glow));
}

/* The line's digits all differ, so a digit that a refresh set back would be seen. */
TEST(a_refresh_never_undoes_a_scroll_step)
{
	static const uint8_t line[] = {
		0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b, 0x77, 0x1f, 0x4e,
	};
	unsigned int place[8] = { }, latches, i, dig;

	board_start("slow_zones");
	scroll("once", "0", "0");
	put("0123456789AbC");
	chips_clear();
	set("refresh_ms", "100");
	set("scroll_step_ms", "100");
	wait_for_passes(1);

	latches = read_history();
	ASSERT_GT(latches, 5 * 8);
	for (i = 0; i < latches; i++) {
		for (dig = 0; dig < 8; dig++) {
			while (line[place[dig]] != latch_at(i)->glow[0][dig])
				ASSERT_LT(++place[dig], sizeof(line));
		}
	}
}

TEST(a_busy_display_is_mended_too)
{
	board_start("two");
	scroll("loop", "10", "0");
	put(repeat("0123456789", 3));
	set("blink_ms", "50");
	set("refresh_ms", "100");

	chips_upset(0, DISPLAY_TEST, 1);
	chips_upset(1, SCAN_LIMIT, 2);
	wait_for_registers(DISPLAY_TEST, "00 00");
	wait_for_registers(SCAN_LIMIT, "07 07");
	EXPECT_STREQ("1", get("scrolling"));
}

TEST(a_refresh_completes_under_a_flood_of_writes)
{
	pid_t writers[2];
	unsigned int i;

	/* On a slow bus the next write is always waiting, and those of the two always differ. */
	board_start("slow");
	for (i = 0; i < ARRAY_SIZE(writers); i++)
		writers[i] = start_flood(DEVICE, 1 + i);
	wait_for_count("latches", 1);
	set("refresh_ms", "100");

	/* The first and the last word of a refresh, in two refreshes. */
	for (i = 0; i < 2; i++) {
		chips_upset(i, DISPLAY_TEST, 1);
		chips_upset(i, SHUTDOWN, 0);
		wait_for_registers(DISPLAY_TEST, "00 00");
		wait_for_registers(SHUTDOWN, "01 01");
	}

	for (i = 0; i < ARRAY_SIZE(writers); i++)
		EXPECT_EQ(128 + SIGTERM, stop(writers[i]));
}

TEST(the_log_is_told_once_if_refreshes_take_much_of_the_bus)
{
	const char *log;

	driver_log();
	board_start("slow");
	refresh();
	refresh();
	log = driver_log();
	ASSERT_TRUE(strstr(log, "refreshes keep the bus busy") && strstr(log, "refresh_ms"));
	EXPECT_STREQ("\n", strchr(log, '\n'));

	board_start("plain");
	set("refresh_ms", "1000");
	wait_for_count("latches", REFRESH_LATCHES);
	set("refresh_ms", "0");
	EXPECT_STREQ("", driver_log());
}

TEST_HARNESS_MAIN
