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

/* With the display's font set to @font, the @line is to show in the font @shown_in. */
static void check_fit(struct __test_metadata *_metadata, const char *font, const char *line,
		      const char *shown_in, bool scrolls)
{
	const char *expected;

	set("scroll_pause_ms", "60000");
	expected = in_font(shown_in, line);
	in_font(font, line);
	set("fit", "1");
	EXPECT_STREQ(expected, picture());
	EXPECT_STREQ(scrolls ? "1" : "0", get("scrolling"));
	EXPECT_STREQ(font, get("font"));

	in_font(font, "");
	set("post", text("alert %s", line));
	EXPECT_STREQ(expected, picture());
	set("post", "remove");
}

TEST(a_line_takes_the_first_font_in_which_it_fits)
{
	board_start("banner");
	check_fit(_metadata, "large", "1234", "large", false);
	check_fit(_metadata, "large", "12345678", "tall", false);
	check_fit(_metadata, "large", "12345678901", "narrow", false);
	check_fit(_metadata, "tall", "12345678901", "narrow", false);

	/* The first fits in no font, and the second would lose its accent. */
	check_fit(_metadata, "normal", "1234567890123", "normal", true);
	check_fit(_metadata, "normal", "1234567890ã", "normal", true);
}

TEST(a_font_file_gives_way_unless_a_glyph_would_be_lost)
{
	install_font("wide", make_font(16, 8, GLYPHS("1=################|", "中=#|")));
	board_start("banner");
	check_fit(_metadata, "wide", "1111", "normal", false);
	check_fit(_metadata, "wide", "12345678 🌧", "narrow", false);
	check_fit(_metadata, "wide", "111中", "wide", true);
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
