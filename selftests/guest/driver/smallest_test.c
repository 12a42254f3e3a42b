// SPDX-License-Identifier: GPL-2.0
/* Tests the driver that is built with all options off, and what the tool says of it. */

#include "../helpers/test.h"

#include "../helpers/commands.h"

TEST(what_is_left_out_has_no_file)
{
	board_start("matrix");
	EXPECT_FALSE(exists(PLATFORM "drivers/max7219/new_device"));
	EXPECT_FALSE(exists(SYSFS "notice") || exists(SYSFS "post") || exists(SYSFS "font"));
}

TEST(a_matrix_shows_pictures_and_refuses_text)
{
	static const uint8_t corner[32] = { 0x80 };
	const char *picture;

	driver_log();
	board_start("matrix");
	EXPECT_TRUE(strstr(driver_log(), "CONFIG_MAX7219_MATRIX_TEXT is off"));

	put_frame(corner, sizeof(corner));
	picture = pixels();
	EXPECT_STREQ(hex(corner, sizeof(corner)), picture);
	EXPECT_EQ(-EOPNOTSUPP, try_put("a"));
	EXPECT_EQ(-EOPNOTSUPP, try_set("message", "a"));
	EXPECT_EQ(-EOPNOTSUPP, try_set("digits", "1"));
	EXPECT_STREQ(picture, pixels());

	put("\f");
	EXPECT_STREQ("", lit());
}

TEST(digits_still_take_european_letters_and_a_byte_order_mark)
{
	const char *plain;

	board_start("plain");
	plain = shown("cafe\n");
	EXPECT_STREQ(plain, shown("\ufeffcaf\u00e9\n"));
	EXPECT_STREQ(plain, shown("cafe\u0301\n"));
}

TEST(the_tool_names_the_option_that_is_off)
{
	static const struct sample commands[] = {
		{ "attach virtual", "ATTACH" }, { "notify Door", "NOTICES" },
		{ "set notice_ms=500", "NOTICES" }, { "text Hello", "MATRIX_TEXT" },
		{ "clock", "MATRIX_TEXT" }, { "countdown 1m", "MATRIX_TEXT" },
		{ "text --row 0 Hello", "MATRIX_TEXT" }, { "set font=narrow", "MATRIX_TEXT" },
		{ "set message=Hello", "MATRIX_TEXT" }, { "page a 1", "NOTICES" },
		{ "alert Door", "NOTICES" },
	};
	unsigned int i;

	board_start("matrix");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		EXPECT_TRUE(refuses(text("max7219ctl %s", commands[i].written), 1,
				    text("built without CONFIG_MAX7219_%s", commands[i].expected)));
	EXPECT_TRUE(strstr(run("max7219ctl status"), "a matrix shows only pictures"));

	unbind_all();
	EXPECT_TRUE(refuses("max7219ctl setup", 1, "CONFIG_MAX7219_ATTACH"));
}

TEST(the_rest_of_the_tool_works)
{
	board_start("plain");
	run("max7219ctl text --wait 12.34 && max7219ctl show && max7219ctl set intensity=3");
	EXPECT_STREQ("30 ed 79 33", lit());
	EXPECT_STREQ("03", registers(INTENSITY));

	board_start("matrix");
	run("echo P1 1 1 1 | max7219ctl image");
	EXPECT_STREQ("80 00 00 00 00 00 00 00", chip_glow(3));
}

TEST(a_display_takes_at_most_45_kib)
{
	EXPECT_LE(kib_for_a_display(), 45);
}

TEST_HARNESS_MAIN
