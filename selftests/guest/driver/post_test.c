// SPDX-License-Identifier: GPL-2.0
/* Tests pages and alerts, bars, text that fits, and "frame_shown". notice_test.c has the rest. */

#include "../helpers/test.h"

#include "../helpers/font_maker.h"
#include "../helpers/picture.h"

#define HELP	"37 4f 0e 67"
#define MS	1000000ULL

TEST(pages_take_turns_with_the_content_for_their_times)
{
	static const char * const shown[] = { "30", "70", "01", "30" };
	static const unsigned int ms[] = { 200, 500, 200 };
	unsigned int i;

	board_start("plain");
	set("page_ms", "0");
	put("-");
	set("post", "page,name=a 1");
	set("post", "page,name=b,ms=500 7\n");
	EXPECT_STREQ("page a\npage b", get("posts"));

	chips_clear();
	set("page_ms", "200");
	wait_for_count("latches", ARRAY_SIZE(shown));
	EXPECT_STREQ("page a showing\npage b", get("posts"));
	EXPECT_STREQ("- 0 0", text("%s %s %s", get("message"), get("notices"),
				   get("notices_ended")));

	read_history();
	for (i = 0; i < ARRAY_SIZE(shown); i++)
		EXPECT_STREQ(shown[i], as_digits(latch_at(i)->glow));
	for (i = 0; i < ARRAY_SIZE(ms); i++) {
		EXPECT_GE(latch_at(i + 1)->ns - latch_at(i)->ns, ms[i] * MS);
		EXPECT_LT(latch_at(i + 1)->ns - latch_at(i)->ns, (ms[i] + 50) * MS);
	}
}

TEST(a_page_that_is_alone_and_stands_still_wakes_nobody)
{
	board_start("plain");
	set("post", "page,name=a HELP");
	wait_for_writes();
	EXPECT_STREQ(HELP, lit());
	EXPECT_FALSE(timer_expiry());

	/* A picture is content too, unless it is dark. */
	put_frame((const uint8_t *)"\0", 1);
	EXPECT_FALSE(timer_expiry());
	put_frame((const uint8_t *)"\1", 1);
	wait_for_lit("01");
}

TEST(an_alert_lights_a_dark_display_and_leaves_it_dark)
{
	board_start("plain");
	put("1234");
	set("enable", "0");
	set("post", "alert,ms=100 HELP");
	EXPECT_STREQ(HELP, lit());
	EXPECT_STREQ("0", get("enable"));

	chips_clear();
	wait_for_lit("");
	EXPECT_FALSE(glowed_in_order(PICTURES("30 6d 79 33")));
}

TEST(an_alert_that_ends_in_the_dark_half_of_a_blink_leaves_nothing_behind)
{
	board_start("plain");
	put("1");
	set("blink_ms", "1000");
	set("post", "alert,ms=1500 7");
	wait_for_lit("");
	chips_clear();
	wait_for_lit("30");
	EXPECT_FALSE(glowed_in_order(PICTURES("70")));
}

TEST(an_empty_notice_ends_a_notice_under_an_alert_but_never_the_alert)
{
	board_start("plain");
	set("notice", "1");
	set("post", "alert,hold HELP");
	EXPECT_STREQ("", get("notice"));
	set("notice", "\n");
	set("notice", "\n");
	EXPECT_STREQ("alert - showing", get("posts"));
	EXPECT_STREQ("0 1", text("%s %s", get("notices"), get("notices_ended")));
}

TEST(what_is_refused_changes_nothing)
{
	board_start("plain");
	set("post", "page,name=a 1");
	EXPECT_EQ(-EMSGSIZE, try_set("post", text("page,name=a %s", repeat("2", 1025))));
	EXPECT_EQ(-EMSGSIZE, try_set("post", text("page,name=a %s", repeat("2", 4000))));
	EXPECT_EQ(-ERANGE, try_set("post", "page,name=a 2\n3"));
	EXPECT_EQ(-EINVAL, try_set("post", "page,name=a  \n"));
	EXPECT_EQ(-EINVAL, try_set("page_ms", "99"));
	EXPECT_EQ(-EINVAL, try_set("page_ms", "3600001"));
	EXPECT_EQ(-EINVAL, try_set("fit", "maybe"));
	EXPECT_EQ(-EACCES, try_set("frame_shown", "1"));
	EXPECT_STREQ("30 5000 0", text("%s %s %s", lit(), get("page_ms"), get("fit")));
	set("post", text("page,name=a %s", repeat("2", 1024)));
}

TEST(poll_wakes_when_the_list_changes_and_not_for_new_text)
{
	struct pollfd file = { .events = POLLPRI };
	char lines[64];

	board_start("plain");
	file.fd = must_open(SYSFS "posts", O_RDONLY);
	EXPECT_EQ(0, read(file.fd, lines, sizeof(lines)));
	set("post", "page,name=a 1");
	EXPECT_EQ(1, poll(&file, 1, 0));

	EXPECT_EQ(strlen("page a showing\n"), pread(file.fd, lines, sizeof(lines), 0));
	set("post", "page,name=a,life_ms=200 2");
	EXPECT_EQ(0, poll(&file, 1, 0));
	EXPECT_EQ(1, poll(&file, 1, -1));
	EXPECT_STREQ("", get("posts"));
}

TEST(each_zone_has_its_own_posts)
{
	board_start("nameless_zones");
	must_write(DEVICE "-1", "7");
	set("post", "alert,hold 1");
	EXPECT_STREQ("00 00 00 00 00 00 00 00 70 00 00 00 00 00 00 00 30", lit());
	EXPECT_STREQ("", read_text("/sys/class/misc/max7219-1/posts"));
}

TEST(a_bar_is_the_bottom_row_of_a_matrix)
{
	static const struct sample bars[] = {
		{ "0", "00 00 00 00" }, { "25", "ff 00 00 00" }, { "70", "ff ff fc 00" },
		{ "100", "ff ff ff ff" },
	};
	const char *letters;
	unsigned int i;

	board_start("matrix");
	letters = drawn("jgpqy");
	for (i = 0; i < ARRAY_SIZE(bars); i++) {
		set("post", text("alert,name=a,bar=%s jgpqy", bars[i].written));
		EXPECT_STREQ(text("%.84s%s", letters, bars[i].expected), pixels());
	}

	board_start("square");
	set("post", "notice,bar=50\n");
	EXPECT_STREQ(text("%s########|", repeat("|", 15)), picture());

	board_start("plain");
	set("post", "alert,bar=50 1");
	EXPECT_STREQ("30", lit());
}

static const char *in_font(const char *font, const char *line)
{
	set("fit", "0");
	set("font", font);
	return picture_of(line);
}

TEST(a_line_takes_the_first_font_in_which_it_fits)
{
	static const char * const cases[][3] = {
		{ "large", "1234", "large" }, { "large", "12345678", "tall" },
		{ "large", "12345678901", "narrow" }, { "tall", "12345678901", "narrow" },
		{ "wide", "1111", "normal" }, { "wide", "12345678 🌧", "narrow" },
		/* Each of these scrolls: it fits in no font, or would lose an accent or a glyph. */
		{ "normal", "1234567890123", "normal" }, { "normal", "1234567890ã", "normal" },
		{ "wide", "111中", "wide" },
	};
	const char *expected;
	unsigned int i;

	install_font("wide", make_font(16, 8, GLYPHS("1=################|", "中=#|")));
	board_start("banner");
	set("scroll_pause_ms", "60000");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		expected = in_font(cases[i][2], cases[i][1]);
		in_font(cases[i][0], cases[i][1]);
		set("fit", "1");
		EXPECT_STREQ(expected, picture());
		EXPECT_STREQ(i < 6 ? "0" : "1", get("scrolling"));
		EXPECT_STREQ(cases[i][0], get("font"));

		in_font(cases[i][0], "");
		set("post", text("alert %s", cases[i][1]));
		EXPECT_STREQ(expected, picture());
		set("post", "remove");
	}
}

TEST(a_notice_fits_only_with_fit_and_not_in_the_mode_through)
{
	const char *narrow;

	board_start("matrix");
	set("scroll_pause_ms", "60000");
	set("align", "right");
	narrow = in_font("narrow", "🌧 12°C");
	in_font("normal", "");
	set("post", "notice,ms=3600000 🌧 12°C");
	EXPECT_STRNE(narrow, picture());
	set("fit", "1");
	EXPECT_STREQ(narrow, picture());

	set("scroll_mode", "through");
	EXPECT_STREQ("", picture());
	set("post", "alert 🌧 12°C");
	EXPECT_STREQ(narrow, picture());
}

static const char *frame_shown(void)
{
	size_t len;
	const char *bytes = read_file(SYSFS "frame_shown", &len);

	return hex(bytes, len);
}

TEST(frame_shown_has_what_is_in_view)
{
	board_start("plain");
	set("decode", "0xc0");
	put("1A7.");
	EXPECT_STREQ("30 00 f0 00 00 00 00 00", frame_shown());
	set("enable", "0");
	EXPECT_STREQ("00 00 00 00 00 00 00 00", frame_shown());
	set("post", "alert,hold HELP");
	EXPECT_STREQ(HELP " 00 00 00 00", frame_shown());
	set("test", "1");
	EXPECT_STREQ(ALL_ON, frame_shown());

	board_start("matrix");
	set("invert", "1");
	set("post", "page,name=a,bar=50 Hi");
	EXPECT_STREQ(pixels(), frame_shown());
}

TEST_HARNESS_MAIN
