// SPDX-License-Identifier: GPL-2.0
/* Tests several displays on one chain. */

#include "../helpers/test.h"

#define DARK "00 00 00 00 00 00 00 00"

TEST(each_zone_is_a_whole_display)
{
	board_start("zones");
	EXPECT_STREQ("matrix 16 7-segment 4 6",
		     text("%s %s %s %s %s", read_text(NEWS "type"), read_text(NEWS "width"),
			  get("type"), get("width"), read_text(CLOCK "width")));
	EXPECT_TRUE(exists(LEDS "max7219-news::backlight") && exists(LED));
	EXPECT_STREQ("clock", read_text(CLOCK "of_node/label"));

	must_write(NEWS "frame", "\1\2\3\4\5\6\7\10\11\12\13\14\15\16\17\20");
	must_write(DEVICE "-clock", "123456");
	set("digits", "42");
	EXPECT_STREQ("02 04 06 08 0a 0c 0e 10", chip_glow(0));
	EXPECT_STREQ("01 03 05 07 09 0b 0d 0f", chip_glow(1));
	EXPECT_STREQ(DARK, chip_glow(2));
	EXPECT_STREQ("ed 33 00 00 00 00 00 00", chip_glow(3));
	EXPECT_STREQ("5f 5b 33 79 6d 30 00 00", chip_glow(4));
	EXPECT_STREQ("07 07 00 07 02 07", registers(INTENSITY));
	EXPECT_STREQ("01 01 00 01 01 01", registers(SHUTDOWN));
}

TEST(zones_without_a_label_are_numbered_along_the_chain)
{
	board_start("nameless_zones");
	put("1");
	must_write(DEVICE "-1", "7");
	EXPECT_STREQ(DARK " 70 00 00 00 00 00 00 00 30", lit());
	EXPECT_FALSE(exists(DEVICE "-2"));
}

TEST(digits_are_equally_bright_unless_a_limit_is_stated)
{
	board_start("uneven_zones");
	EXPECT_STREQ("05 05 07", registers(SCAN_LIMIT));
	set("digits_reversed", "1");
	EXPECT_STREQ("5", get("scan_limit"));

	set("scan_limit", "3");
	set("digits_reversed", "0");
	EXPECT_STREQ("03 05 07", registers(SCAN_LIMIT));
}

static bool other_chips_never_changed(unsigned int chip, const uint8_t before[][8])
{
	unsigned int latches = read_history(), i, other;

	for (i = 0; i < latches; i++)
		for (other = 0; other < 6; other++)
			if (other != chip && memcmp(latch_at(i)->glow[other], before[other], 8))
				return false;

	return true;
}

TEST(nothing_in_one_zone_changes_another)
{
	static const struct setting changes[] = {
		{ "test", "1" }, { "test", "0" }, { "enable", "0" }, { "enable", "1" },
		{ "intensity", "15" }, { "decode", "0x0f" }, { "scan_limit", "3" },
		{ "blink_ms", "50" }, { "scroll_step_ms", "10" }, { "scroll_pause_ms", "0" },
	};
	uint8_t before[MAX_CHIPS][8];
	unsigned int i;

	board_start("zones");
	must_write(NEWS "message", "Hi");
	must_write(CLOCK "message", "12.34");
	read_glow(before);
	chips_clear();

	for (i = 0; i < ARRAY_SIZE(changes); i++)
		set(changes[i].name, changes[i].value);
	put("\e[LI0123456789");
	wait_for_passes(1);

	EXPECT_TRUE(other_chips_never_changed(3, before));
	EXPECT_STREQ("07 07 00 0f 02 07", registers(INTENSITY));
}

static bool changed(unsigned int latch, unsigned int chip)
{
	return memcmp(latch_at(latch - 1)->glow[chip], latch_at(latch)->glow[chip], 8);
}

/* This board has no twin on SPI, because spi-gpio cannot be slowed down. */
TEST(a_flooded_zone_shares_its_latches_with_another)
{
	unsigned int first = 0, last = 0, shared = 0, latches, i;
	pid_t writers[2];

	board_start("slow_zones");
	for (i = 0; i < ARRAY_SIZE(writers); i++)
		writers[i] = start_flood(DEVICE "-1", 8);
	wait_for_count("latches", 2);
	put("88888888");
	latches = read_history();
	for (i = 0; i < ARRAY_SIZE(writers); i++)
		stop(writers[i]);

	for (i = 1; i < latches; i++) {
		if (changed(i, 0)) {
			first = first ? first : i;
			last = i;
			shared += changed(i, 1);
		}
	}

	EXPECT_STREQ(EIGHTS, chip_glow(0));
	EXPECT_EQ(8, last - first + 1);
	EXPECT_GT(shared, 0);
}

TEST(zones_scroll_beside_a_flood)
{
	pid_t writer;

	board_start("nameless_zones");
	writer = start_flood(DEVICE "-1", 8);
	wait_for_count("latches", 1);
	scroll("loop", "10", "0");
	put("0123456789");
	wait_for_passes(1);
	EXPECT_EQ(128 + SIGTERM, stop(writer));
}

TEST(a_bad_zone_or_led_is_named_and_touches_no_pin)
{
	static const struct sample nodes[] = {
		{ "overlap", "reg must not overlap that of zone@" },
		{ "past_end", "zone@2: reg must not go past the end of the chain of 3" },
		{ "wrapping_zone", "zone@1: reg must not go past the end" },
		{ "empty_zone", "zone@0: reg must be the first chip, and a number of chips" },
		{ "short_reg", "zone@0: reg must be the first chip" },
		{ "third_zone", "zone@2: maxim,digits must be 1 to 8" },
		{ "third_label", "zone@2: label must be unique" },
		{ "zone_clock", "zone@0: clock-frequency must be absent in a zone" },
		{ "zone_leds", "zone@0: leds must be a child of the chain" },
		{ "zone_parent", "maxim,display-type must be absent in a chain with zones" },
		{ "same_bit", "reg must not be the same bit as that of " },
		{ "led_chip", "led@1,0,0: reg must be a chip of 0 to 0" },
		{ "led_line", "led@0,8,0: reg must be" }, { "led_bit", "led@0,0,8: reg must be" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++)
		EXPECT_TRUE(board_is_refused(nodes[i].written, nodes[i].expected));

	EXPECT_FALSE(exists(DEVICE "-same"));
}

TEST_HARNESS_MAIN
