// SPDX-License-Identifier: GPL-2.0
/* Tests the display's LED class device, in /sys/class/leds/. */

#include "../helpers/test.h"

TEST(brightness_is_enable_and_intensity)
{
	board_start("two");
	EXPECT_STREQ("16", read_text(LED "max_brightness"));
	EXPECT_STREQ("8", read_text(LED "brightness"));

	must_write(LED "brightness", "0");
	wait_for_registers(SHUTDOWN, "00 00");
	EXPECT_STREQ("0", get("enable"));
	EXPECT_STREQ("7", get("intensity"));

	must_write(LED "brightness", "16");
	wait_for_registers(SHUTDOWN, "01 01");
	EXPECT_STREQ("0f 0f", registers(INTENSITY));
	must_write(LED "brightness", "1");
	wait_for_registers(INTENSITY, "00 00");

	set("intensity", "2 9");
	EXPECT_STREQ("10", read_text(LED "brightness"));
	set("enable", "0");
	EXPECT_STREQ("0", read_text(LED "brightness"));
}

TEST(too_much_brightness_is_the_most)
{
	int fd, i;

	board_start("slow");
	fd = must_open(LED "brightness", O_WRONLY);
	for (i = 0; i < 8; i++)
		ASSERT_EQ(0, write_fd(fd, i % 2 ? "17" : "255", i % 2 ? 2 : 3));

	wait_for_registers(INTENSITY, "0f 0f");
	EXPECT_STREQ("15", get("intensity"));
}

static void start_trigger(void)
{
	must_write(LED "trigger", "timer");
	must_write(LED "delay_on", "10");
	must_write(LED "delay_off", "10");
}

TEST(a_trigger_blinks_until_unbind)
{
	board_start("plain");
	put("1");
	start_trigger();
	wait_for_lit("");
	wait_for_lit("30");

	ASSERT_EQ(0, board_unbind());
	EXPECT_STREQ("", lit());
}

TEST(a_trigger_gets_past_a_busy_bus)
{
	board_start("slow");
	scroll("loop", "10", "0");
	put(repeat("0123456789", 2));
	start_trigger();
	wait_for_registers(SHUTDOWN, "00 00");
	wait_for_registers(SHUTDOWN, "01 01");
	EXPECT_EQ(0, board_unbind());
}

/* Waits for a whole refresh, which gives anything that the kernel has put off time to happen. */
static void let_the_kernel_catch_up(void)
{
	chips_clear();
	set("refresh_ms", "100");
	wait_for_count("latches", 13);
	set("refresh_ms", "0");
}

TEST(the_last_write_wins)
{
	unsigned int round;

	board_start("plain");
	put("1");
	for (round = 0; round < 4; round++) {
		start_trigger();
		must_write(LED "trigger", "none");
		EXPECT_STREQ("0", get("enable"));

		start_trigger();
		must_write(LED "trigger", "none");
		must_write(round % 2 ? DEVICE : SYSFS "enable", round % 2 ? "\e[LD" : "1");
		let_the_kernel_catch_up();
		EXPECT_STREQ("30", lit());

		must_write(LED "brightness", "16");
		set("intensity", "3");
		let_the_kernel_catch_up();
		EXPECT_STREQ("03", registers(INTENSITY));

		must_write(LED "brightness", "10");
		must_write(LED "brightness", "0");
		EXPECT_STREQ("0 9", text("%s %s", get("enable"), get("intensity")));
		must_write(LED "brightness", "5");
		EXPECT_STREQ("5", read_text(LED "brightness"));
	}
}

TEST_HARNESS_MAIN
