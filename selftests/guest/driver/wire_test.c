// SPDX-License-Identifier: GPL-2.0
/* Tests how many latches and clock pulses an update takes. */

#include "../helpers/test.h"

static unsigned int latches_for(const char *string)
{
	chips_clear();
	put(string);
	return count("latches");
}

TEST(an_update_takes_the_fewest_latches)
{
	board_start("four");
	EXPECT_EQ(8, latches_for(text("%s\n", repeat("8", 32))));
	EXPECT_EQ(8 * 16 * 4, count("clocks"));

	EXPECT_EQ(0, latches_for(text("%s\n", repeat("8", 32))));
	EXPECT_EQ(0, count("pin_writes"));

	EXPECT_EQ(1, latches_for(text("1%s1\n", repeat("8", 30))));
	EXPECT_EQ(3, latches_for(text("2888888812388888%s\n", repeat("8", 16))));
}

TEST(a_new_decode_mode_takes_two_latches_more)
{
	board_start("plain");
	put("88888888\n");
	chips_clear();
	set("decode", "0x01");
	EXPECT_EQ(1 + 1 + 2, count("latches"));
}

TEST(a_write_is_one_update)
{
	board_start("plain");
	put("1234\n");
	EXPECT_EQ(0, latches_for("\f88888888\n5678\n1234\n"));
}

TEST(reinit_sends_every_register)
{
	board_start("two");
	put("12\e[Ld");
	chips_control("power-cycle");
	EXPECT_EQ(13, latches_for("\e[LI"));
	EXPECT_STREQ("", lit());
	EXPECT_STREQ("33", shown("4"));
}

LONG_TEST(the_longest_chain_works, 120)
{
	uint8_t frame[8 * MAX_CHIPS], glow[MAX_CHIPS][8];
	unsigned int i;

	board_start("largest");
	random_fill(frame, sizeof(frame));
	put_frame(frame, sizeof(frame));
	read_glow(glow);
	for (i = 0; i < sizeof(frame); i++)
		ASSERT_EQ(frame[i], glow[i / 64 * 8 + 7 - i % 8][i / 8 % 8]);
	EXPECT_EQ(8, count("latches"));
}

TEST_HARNESS_MAIN
