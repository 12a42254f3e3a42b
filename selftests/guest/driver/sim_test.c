// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the simulator itself: drives its pins without the driver, and checks that it
 * detects the faults that the other tests rely on it to detect.
 */

#include "../helpers/test.h"

enum { DIN, CLK, LOAD };

static void set_pin(int pin, int level)
{
	chips_control(text("drive %d %d", pin, level));
}

static void clock_out(unsigned int word, int bits)
{
	while (bits--) {
		set_pin(DIN, word >> bits & 1);
		set_pin(CLK, 1);
		set_pin(CLK, 0);
	}
}

static void send(unsigned int word, int bits)
{
	set_pin(LOAD, 0);
	clock_out(word, bits);
	set_pin(LOAD, 1);
}

static void start(unsigned int part)
{
	unbind_all();
	chips_fit("sim", 1, part);
	set_pin(CLK, 0);
}

TEST(it_shows_what_the_datasheet_says)
{
	static const unsigned int words[] = { 0xf00, 0x902, 0xb01, 0x10b, 0x28b, 0x3ff };
	unsigned int i;

	start(7219);
	for (i = 0; i < ARRAY_SIZE(words); i++)
		send(words[i], 16);
	EXPECT_STREQ("", lit());

	send(0xc01, 16);
	EXPECT_STREQ("00 00 00 00 00 00 cf 0b", lit());

	send(0xc00, 16);
	send(0xf01, 16);
	EXPECT_STREQ(ALL_ON, lit());
}

TEST(it_notes_faults)
{
	start(7219);
	send(0, 15);
	EXPECT_STREQ("LOAD rose after 15 clocks", read_text(chips_file("first_fault")));

	start(7219);
	send(0xd00, 16);
	EXPECT_STREQ("write to undefined register 0xd", read_text(chips_file("first_fault")));
}

TEST(only_a_7219_shifts_while_load_is_high)
{
	unsigned int part;

	for (part = 7219; part <= 7221; part += 2) {
		start(part);
		send(0x111, 16);
		clock_out(0x122, 16);
		send(0, 0);
		EXPECT_STREQ("CLK rose while LOAD was high", read_text(chips_file("first_fault")));

		chips_control("clear");
		EXPECT_STREQ(part == 7219 ? "22" : "11", registers(DIGIT0));
	}
}

TEST_HARNESS_MAIN
