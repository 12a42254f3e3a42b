// SPDX-License-Identifier: GPL-2.0
/* Tests what the manual says about bash, with Debian's real one. */

#include "../helpers/test.h"

#include <time.h>

static void bash(const char *command)
{
	const char *output;
	int status;

	setenv("COMMAND", command, 1);
	output = shell("cd " SYSFS " && bash-static -ec \"$COMMAND\"", &status);
	if (status)
		fail("%s: %s", command, output);
}

TEST(bash_writes_line_by_line)
{
	board_start("rows3");
	bash("printf 'one\\ntwo\\n' > message");
	EXPECT_STREQ("two", get("message"));

	bash("printf '\\fone\\ntwo\\n' > /dev/max7219");
	EXPECT_STREQ("one\ntwo", get("message"));
}

TEST(only_a_newline_clears_a_message)
{
	board_start("plain");
	put("1");
	bash("printf '' > message");
	EXPECT_STREQ("30", lit());
	bash("echo > message");
	EXPECT_STREQ("", lit());
}

TEST(a_message_can_have_custom_characters)
{
	board_start("plain");
	bash("printf '\\e[LG149;' > /dev/max7219; printf '\\1\\n' > message");
	EXPECT_STREQ("49", lit());
}

TEST(the_example_of_a_frame)
{
	board_start("plain");
	bash("printf '\\x37\\x4f\\x0e\\xe7\\x00\\x00\\x00\\x00' > frame");
	EXPECT_STREQ("37 4f 0e e7", lit());
}

TEST(a_frame_with_a_newline_byte_arrives_whole)
{
	board_start("plain");
	bash("printf '\\x01\\x0a\\x02' > frame");
	EXPECT_STREQ("01 0a 02", lit());
}

static bool year_is_in_view(const void *unused)
{
	return strstr(lit(), "30 7b 70 7e");
}

TEST(the_date_scrolls_to_its_end_with_default_settings)
{
	const struct timespec in_1970 = { 86400 };
	pid_t loop;

	ASSERT_EQ(0, clock_settime(CLOCK_REALTIME, &in_1970));
	board_start("two");
	loop = start_shell("exec bash-static -c 'while sleep 1; do date > /dev/max7219; done'");
	wait_until(year_is_in_view, NULL);
	EXPECT_EQ(128 + SIGTERM, stop(loop));
}

TEST_HARNESS_MAIN
