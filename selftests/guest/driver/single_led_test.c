// SPDX-License-Identifier: GPL-2.0
/* Tests the LEDs that are switched one by one, beside the displays of their chain. */

#include "../helpers/test.h"

struct chip_picture {
	unsigned int chip;
	const char *glow;
};

static bool chip_shows(const void *argument)
{
	const struct chip_picture *picture = argument;

	return !strcmp(picture->glow, chip_glow(picture->chip));
}

static void switch_and_wait(const char *led, const char *brightness, unsigned int chip,
			    const char *glow)
{
	must_write(text(LEDS "%s/brightness", led), brightness);
	wait_until(chip_shows, &(struct chip_picture) { chip, glow });
}

TEST(the_node_gives_the_name_the_trigger_and_the_first_state)
{
	board_start("zones");
	EXPECT_STREQ("1", read_text(LEDS "disk/max_brightness"));
	EXPECT_STREQ("0", read_text(LEDS "disk/brightness"));
	EXPECT_STREQ("1", read_text(LEDS "red:power/brightness"));
	EXPECT_STREQ("80 00 00 00 00 00 00 00", chip_glow(3));

	board_start("blinking_led");
	EXPECT_TRUE(strstr(read_text(LEDS "blinker/trigger"), "[timer]"));
	wait_for_lit("01");
	wait_for_lit("");
}

TEST(text_and_frames_leave_its_bit_alone)
{
	board_start("zones");
	switch_and_wait("disk", "1", 3, "80 00 00 00 00 04 00 00");
	put("1111");
	EXPECT_STREQ("b0 30 30 30 00 04 00 00", chip_glow(3));

	switch_and_wait("red:power", "0", 3, "30 30 30 30 00 04 00 00");
	set("frame", "\377\377\377\377");
	EXPECT_STREQ("7f ff ff ff 00 04 00 00", chip_glow(3));

	/* A change that is hidden behind an LED needs no latch. */
	chips_clear();
	set("frame", "\377\377\377\177");
	EXPECT_EQ(0, count("latches"));
}

TEST(code_b_leaves_its_line_alone)
{
	board_start("zones");
	switch_and_wait("disk", "1", 3, "80 00 00 00 00 04 00 00");
	set("decode", "0xff");
	put("1234");
	EXPECT_STREQ("b3 79 6d 30 00 04 00 00", chip_glow(3));
	EXPECT_STREQ("00 00 00 de 00 00", registers(DECODE));
}

TEST(it_shares_the_settings_of_its_chip)
{
	board_start("zones");
	EXPECT_STREQ("07 07 00 05 05 06", registers(SCAN_LIMIT));

	set("enable", "0");
	must_write(LEDS "disk/brightness", "1");
	EXPECT_STREQ("00 00 00 00 00 00 00 00", chip_glow(3));
	set("enable", "1");
	wait_until(chip_shows, &(struct chip_picture) { 3, "80 00 00 00 00 04 00 00" });
}

TEST(a_change_in_the_dark_or_during_a_blink_ends_up_right)
{
	static const char * const glows[] = {
		"b0 30 30 30 00 00 00 00", "b0 30 30 30 00 04 00 00"
	};
	unsigned int round, i;

	board_start("zones");
	put("1111");
	for (round = 0; round < 8; round++) {
		unsigned int lit = round % 2;

		set(round & 2 ? "blink_ms" : "enable", round & 2 ? "50" : "0");
		wait_for_registers(SHUTDOWN, "01 01 00 00 01 01");

		/* It flickers a number of times, and ends as @lit says. */
		for (i = 3 * round + 1; i--;)
			must_write(LEDS "disk/brightness", i % 2 == lit ? "0" : "1");

		set("enable", "1");
		wait_until(chip_shows, &(struct chip_picture) { 3, glows[lit] });
		set("blink_ms", "0");
		EXPECT_STREQ(glows[lit], chip_glow(3));
	}
}

TEST(a_chip_in_no_zone_shows_only_its_leds)
{
	board_start("zones");
	switch_and_wait("max7219:led-5-6-1", "255", 5, "00 00 00 00 00 00 02 00");
	switch_and_wait("max7219:led-5-6-1", "0", 5, "00 00 00 00 00 00 00 00");
}

/* Whether each of the 64 LEDs, which are on DIG4 to DIG7 of two chips, has been lit and dark. */
static bool all_have_blinked(const void *unused)
{
	unsigned int latches = read_history(), line, i;

	for (line = 0; line < 8; line++) {
		uint8_t was_lit = 0, was_dark = 0;

		for (i = 0; i < latches; i++) {
			was_lit |= latch_at(i)->glow[line / 4][4 + line % 4];
			was_dark |= ~latch_at(i)->glow[line / 4][4 + line % 4];
		}
		if ((was_lit & was_dark) != 0xff)
			return false;
	}

	return true;
}

/* The timer trigger runs in a softirq, and here much faster than the bus can follow. */
LONG_TEST(busy_leds_hold_up_neither_text_nor_each_other, 120)
{
	unsigned int i;

	board_start("many_leds");
	for (i = 0; i < 64; i++) {
		const char *led = text(LEDS "max7219:led-%u-%u-%u", i / 32, 4 + i / 8 % 4, i % 8);

		must_write(text("%s/trigger", led), "timer");
		must_write(text("%s/delay_on", led), text("%u", 10 + i % 3 * 10));
		must_write(text("%s/delay_off", led), "20");
	}

	chips_clear();
	for (i = 0; i < 10; i++) {
		put(i % 2 ? "11111111\n" : "77777777\n");
		EXPECT_EQ(0, strncmp(i % 2 ? "30 30 30 30" : "70 70 70 70", chip_glow(0), 11));
	}

	wait_until(all_have_blinked, NULL);
	ASSERT_EQ(0, board_unbind());
	EXPECT_STREQ("", lit());
}

TEST_HARNESS_MAIN
