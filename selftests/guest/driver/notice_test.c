// SPDX-License-Identifier: GPL-2.0
/* Tests notices, which cover what a display shows for a while. */

#include "../helpers/test.h"

#define HELP	"37 4f 0e 67"
#define START	"7e 30 6d 79 33 5b 5f 70"
#define END	"6d 79 33 5b 5f 70 7f 7b"
#define AN_HOUR	"3600000"

static void start_with_endless_notices(const char *board)
{
	board_start(board);
	set("notice_ms", AN_HOUR);
}

static const char *counts(void)
{
	return text("%s %s", get("notices"), get("notices_ended"));
}

TEST(it_covers_the_content_which_stays_readable_and_writable)
{
	start_with_endless_notices("plain");
	put("1234\n");
	set("notice", "HELP\n");
	EXPECT_STREQ(HELP, lit());
	EXPECT_STREQ("HELP 1234 1 0", text("%s %s %s", get("notice"), get("message"), counts()));

	chips_clear();
	put("\f88888888\n");
	put_frame((const uint8_t *)"\1\2", 2);
	EXPECT_STREQ("01 02 7f 7f 7f 7f 7f 7f", frame_hex());
	set("digits", "42");
	EXPECT_EQ(0, count("latches"));

	set("notice", "\n");
	EXPECT_STREQ("00 00 00 00 00 00 33 6d", lit());
	set("notice", "\r\n");
	EXPECT_STREQ(" 0 1", text("%s %s", get("notice"), counts()));
}

TEST(they_show_in_turn_for_their_own_times_with_nothing_between)
{
	static const char * const shown[] = { "30", "70", "30", "01" };
	static const unsigned int ms[] = { 300, 100, 200 };
	unsigned int i;

	start_with_endless_notices("plain");
	put("-");
	set("notice", "0");
	for (i = 0; i < ARRAY_SIZE(ms); i++) {
		set("notice_ms", text("%u", ms[i]));
		set("notice", i % 2 ? "7" : "1");
	}

	chips_clear();
	set("notice", "\n");
	wait_for_number("notices_ended", 4);
	ASSERT_EQ(ARRAY_SIZE(shown), read_history());
	for (i = 0; i < ARRAY_SIZE(shown); i++)
		EXPECT_STREQ(shown[i], as_digits(latch_at(i)->glow));
	for (i = 0; i < ARRAY_SIZE(ms); i++)
		EXPECT_GE(latch_at(i + 1)->ns - latch_at(i)->ns, ms[i] * 1000000ULL);
}

TEST(on_a_slow_bus_its_time_starts_when_it_is_whole)
{
	board_start("slow");
	set("notice_ms", "200");
	set("notice", "88888888");
	wait_for_number("notices_ended", 1);
	ASSERT_EQ(2 * 8, read_history());
	EXPECT_GE(latch_at(8)->ns - latch_at(7)->ns, 200000000);
}

TEST(what_is_refused_changes_nothing)
{
	static const char * const bad_times[] = { "0", "99", "3600001", "3s", "\n" };
	unsigned int i;

	board_start("plain");
	for (i = 0; i < ARRAY_SIZE(bad_times); i++)
		EXPECT_EQ(-EINVAL, try_set("notice_ms", bad_times[i]));
	EXPECT_STREQ("3000", get("notice_ms"));

	set("notice_ms", AN_HOUR);
	EXPECT_EQ(-EMSGSIZE, try_set("notice", repeat("1", 1025)));
	EXPECT_EQ(-ERANGE, try_set("notice", "1\n2"));
	EXPECT_EQ(-EILSEQ, try_set("notice", "\377\3761"));
	EXPECT_EQ(-EACCES, try_set("notices", "1"));
	EXPECT_STREQ("0 0", counts());

	for (i = 0; i < 32; i++)
		set("notice", repeat("\260", 1024));
	EXPECT_EQ(-EBUSY, try_set("notice", "1"));
	EXPECT_STREQ("32 0", counts());
	EXPECT_STREQ(repeat("°", 1024), get("notice"));
}

TEST(escapes_do_nothing_and_dismiss_nothing)
{
	start_with_endless_notices("plain");
	set("notice", "\e[LdHE\f\e[2JLP");
	set("notice", "\e[2J\n");
	put("\e[LI");
	EXPECT_STREQ(HELP, lit());
	EXPECT_STREQ("2 0", counts());
}

TEST(a_long_one_scrolls_once_in_any_mode_and_may_name_its_way)
{
	board_start("plain");
	scroll("loop", "50", "0");
	set("notice_ms", "100");
	set("notice", "0123456789");
	wait_for_number("notices_ended", 1);
	EXPECT_TRUE(glowed_in_order(PICTURES(START, END, "")));
	EXPECT_EQ(4 * 8, count("latches"));

	set("scroll_pause_ms", "60000");
	set("notice", "\u200f0123456789");
	EXPECT_STREQ(END, lit());
	EXPECT_STREQ("0123456789", get("notice"));

	set("scroll_direction", "right");
	set("notice", "\u200e0123456789");
	set("notice", "0123456789");
	set("scroll_direction", "left");
	set("notice", "\n");
	EXPECT_STREQ(START, lit());
	set("notice", "\n");
	EXPECT_STREQ(END, lit());
}

TEST(the_same_text_again_starts_at_its_beginning_even_if_nothing_scrolls)
{
	board_start("plain");
	scroll("loop", "10", "0");
	set("notice_ms", "100");
	set("notice", "0123456789");
	wait_for_number("notices_ended", 1);

	set("scroll_step_ms", "0");
	set("notice_ms", AN_HOUR);
	set("notice", "0123456789");
	EXPECT_STREQ(START, lit());
}

TEST(a_covered_line_holds_its_place)
{
	const char *place;

	start_with_endless_notices("plain");
	scroll("once", "10", "0");
	set("notice", "1");
	put("0123456789\n");
	place = frame_hex();

	/* The second notice takes ten times as long as the line would need for its pass. */
	set("notice_ms", "200");
	set("notice", "2");
	set("notice_ms", AN_HOUR);
	set("notice", "3");
	set("notice", "\n");
	wait_for_number("notices_ended", 2);
	EXPECT_STREQ(place, frame_hex());
	EXPECT_STREQ("1 0", text("%s %s", get("scrolling"), get("scroll_passes")));

	chips_clear();
	set("notice", "\n");
	wait_for_passes(1);
	EXPECT_TRUE(glowed_in_order(PICTURES(START, END)));
}

TEST(it_has_the_displays_look_and_lighting)
{
	start_with_endless_notices("plain");
	set("notice", "HELP");
	set("align", "right");
	set("decode", "0x03");
	EXPECT_STREQ("00 00 00 00 " HELP, lit());

	board_start("plain");
	set("enable", "0");
	set("notice_ms", "100");
	set("notice", "HELP");
	wait_for_number("notices_ended", 1);
	EXPECT_FALSE(glowed_in_order(PICTURES(HELP)));
	EXPECT_STREQ("0", get("enable"));
}

TEST(on_a_matrix_it_follows_the_font_and_leaves_a_picture_whole)
{
	const char *two_rows, *tall;
	uint8_t frame[32];

	start_with_endless_notices("square");
	two_rows = drawn("a\nb");
	set("font", "tall");
	tall = drawn("\fa b");
	set("font", "normal");

	random_fill(frame, sizeof(frame));
	put_frame(frame, sizeof(frame));
	set("notice", "a\nb");
	set("notice", "a\nb");
	EXPECT_STREQ(two_rows, pixels());

	/* The font leaves no row for the second line, so that joins the first. */
	set("font", "tall");
	EXPECT_STREQ(tall, pixels());
	set("notice", "\n");
	EXPECT_STREQ(tall, pixels());
	set("notice", "\n");
	EXPECT_STREQ(hex(frame, sizeof(frame)), frame_hex());
}

TEST(each_zone_has_its_own_queue)
{
	start_with_endless_notices("nameless_zones");
	must_write(DEVICE "-1", "7");
	set("notice", "1");
	EXPECT_STREQ("00 00 00 00 00 00 00 00 70 00 00 00 00 00 00 00 30", lit());
	EXPECT_STREQ("0", read_text("/sys/class/misc/max7219-1/notices"));
}

static bool has_woken(struct pollfd *file)
{
	bool is_ready = poll(file, 1, 0);
	char value[32];

	return pread(file->fd, value, sizeof(value), 0) > 0 && is_ready;
}

TEST(poll_wakes_when_a_count_changes)
{
	struct pollfd files[2] = { { .events = POLLPRI }, { .events = POLLPRI } };

	start_with_endless_notices("plain");
	files[0].fd = must_open(SYSFS "notices", O_RDONLY);
	files[1].fd = must_open(SYSFS "notices_ended", O_RDONLY);
	has_woken(&files[0]);
	has_woken(&files[1]);

	set("notice", "1");
	EXPECT_TRUE(has_woken(&files[0]));
	put("2");
	EXPECT_FALSE(has_woken(&files[0]) || has_woken(&files[1]));
	set("notice", "\n");
	EXPECT_TRUE(has_woken(&files[0]) && has_woken(&files[1]));
}

TEST_HARNESS_MAIN
