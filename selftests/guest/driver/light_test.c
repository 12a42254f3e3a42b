// SPDX-License-Identifier: GPL-2.0
/* Tests intensity, shutdown, test mode and blinking. */

#include "../helpers/test.h"

TEST(intensity_for_all_or_for_each)
{
	board_start("grid");
	set("intensity", "15");
	EXPECT_STREQ("0f 0f 0f 0f", registers(INTENSITY));

	set("intensity", " 1  2\t3\n4\n");
	EXPECT_STREQ("1 2 3 4", get("intensity"));
	EXPECT_STREQ("02 01 04 03", registers(INTENSITY));
	set("chain_reversed", "1");
	EXPECT_STREQ("01 02 03 04", registers(INTENSITY));

	set("intensity", "5 5 5 5");
	EXPECT_STREQ("5", get("intensity"));
}

TEST(shutdown_and_test_lose_nothing)
{
	board_start("plain");
	set("enable", "0");
	EXPECT_STREQ("", shown("1\n"));
	set("test", "1");
	EXPECT_STREQ(ALL_ON, shown("2\n"));
	set("test", "0");
	EXPECT_STREQ("", lit());

	EXPECT_STREQ("6d", shown("\e[LD"));
	EXPECT_STREQ("1", get("enable"));
	EXPECT_STREQ("", shown("\e[Ld"));
	EXPECT_STREQ("0", get("enable"));
}

TEST(dimming)
{
	board_start("plain");
	put("\e[L-");
	EXPECT_STREQ("00", registers(INTENSITY));
	EXPECT_STREQ("7", get("intensity"));
	put("\e[L+");
	EXPECT_STREQ("07", registers(INTENSITY));

	put("\e[L-");
	set("intensity", "3");
	EXPECT_STREQ("03", registers(INTENSITY));
}

TEST(a_flash_ends_by_itself)
{
	board_start("plain");
	put("\e[L*");
	EXPECT_STREQ("0f", registers(INTENSITY));
	wait_for_registers(INTENSITY, "07");
	EXPECT_EQ(2, count("latches"));
}

TEST(blinking)
{
	unsigned int i;

	board_start("plain");
	put("1");
	chips_clear();
	set("blink_ms", "50");
	wait_for_count("latches", 4);
	EXPECT_STREQ("30 00 00 00 00 00 00 00", frame_hex());
	set("blink_ms", "0");
	EXPECT_STREQ("30", lit());

	read_history();
	for (i = 0; i < 4; i++)
		EXPECT_STREQ(i % 2 ? "30" : "", as_digits(latch_at(i)->glow));
}

TEST_HARNESS_MAIN
