// SPDX-License-Identifier: GPL-2.0
/* Tests rules that must hold for any input, on random inputs from a fixed seed. */

#include "../helpers/test.h"

static const char * const pieces[] = {
	"1", "8", "A", "i", " ", ".", ":", "\n", "\r", "\r\n", "\b", "\t", "\f", "\1",
	"°", "€", "😀",
	"e\u0301", "\260", "\342\202", "\377", "\e", "\e[", "\e[L", ";", "\e[H", "\e[K", "\e[J",
	"\e[Lx2;", "\e[Ly1x1;", "\e[Ll", "\e[Lr", "\e[LL", "\e[LR", "\e[Lf", "\e[LF", "\e[1;31m",
	"\e[LG11f0a;", "\e]0;x\a", "\e[1K", "\e[2K", "\e[2;3H", "\e[2C", "\e[3D",
	"\x1f", "\u200d", "🏽", "█", "ﬁ",
};

static const char *random_stream(unsigned int count)
{
	const char *stream = "";

	while (count--)
		stream = text("%s%s", stream, pieces[random_below(ARRAY_SIZE(pieces))]);

	return stream;
}

static const char *outcome(const char *stream, unsigned int longest_write)
{
	int fd;

	put("\f\e[LF\e[LG1;");
	fd = must_open(DEVICE, O_WRONLY);
	while (*stream) {
		size_t limit = longest_write ? 1 + random_below(longest_write) : 4096;
		size_t len = strnlen(stream, limit);

		if (write_fd(fd, stream, len))
			fail("a write failed");
		stream += len;
	}
	close(fd);

	/* Write one more character, whose position shows where the cursor was. */
	put("7");
	return text("%s|%s|%s", get("message"), frame_hex(), lit());
}

LONG_TEST(splitting_a_stream_changes_nothing, 120)
{
	static const char * const boards[] = { "grid", "wall" };
	unsigned int i, round;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		board_start(boards[i]);
		set("scroll_step_ms", "0");
		for (round = 0; round < 30; round++) {
			const char *stream = random_stream(16), *whole = outcome(stream, 0);

			ASSERT_STREQ(whole, outcome(stream, 1 + round % 4))
				TH_LOG("stream %s", hex(stream, strlen(stream)));
		}
	}
}

static void random_operation(size_t frame_size)
{
	static const struct setting settings[] = {
		{ "align", "right" }, { "align", "center" }, { "intensity", "3" },
		{ "fold_dots", "0" }, { "fold_dots", "1" }, { "intensity", "99" },
	};
	const struct setting *setting = &settings[random_below(ARRAY_SIZE(settings))];
	uint8_t bytes[32];

	switch (random_below(6)) {
	case 0:
		try_set(random_below(2) ? "message" : "digits", random_stream(3));
		break;
	case 1:
		try_set(setting->name, setting->value);
		break;
	case 2:
		random_fill(bytes, sizeof(bytes));
		put_frame(bytes, 1 + random_below(frame_size));
		break;
	case 3:
		put(text("\e[Ld%s\f\e[LD", random_stream(2)));
		break;
	default:
		put(random_stream(4));
	}
}

LONG_TEST(the_chips_show_what_frame_reads, 120)
{
	unsigned int round;

	board_start("two");
	set("scroll_step_ms", "0");
	for (round = 0; round < 150; round++) {
		random_operation(16);
		ASSERT_STREQ(frame_hex(), text("%.47s", text("%s%s", *lit() ? lit() : "00",
							     repeat(" 00", 16))));
	}

	board_start("matrix");
	set("scroll_step_ms", "0");
	for (round = 0; round < 150; round++) {
		random_operation(32);
		ASSERT_STREQ(frame_hex(), pixels());
	}
}

static const char *content(void)
{
	return text("%s|%s|%s", get("message"), frame_hex(), lit());
}

LONG_TEST(a_notice_looks_like_a_message_and_leaves_no_trace, 120)
{
	static const char * const boards[] = { "grid", "wall" };
	unsigned int round;

	for (round = 0; round < 120; round++) {
		const char *notice = text("1%s", random_stream(4)), *before, *as_notice;
		int result;

		if (round % 60 == 0) {
			board_start(boards[round / 60]);
			set("scroll_step_ms", "0");
			set("notice_ms", "3600000");
		}

		random_operation(8);
		before = content();
		result = try_set("notice", notice);
		as_notice = text("%s|%s", get("notice"), lit());
		set("notice", "\n");
		ASSERT_STREQ(before, content());

		ASSERT_EQ(result, try_set("message", notice));
		if (!result)
			ASSERT_STREQ(as_notice, text("%s|%s", get("message"), lit()));
	}
}

static void random_post(void)
{
	static const char * const kinds[] = { "page", "page", "notice", "alert", "remove" };
	const char *kind = kinds[random_below(ARRAY_SIZE(kinds))];
	const char *words = text("%s,name=%u", kind, random_below(4));

	try_set("post", *kind == 'r' ? words : text("%s,ms=3600000%s %s", words,
						    random_below(3) ? "" : ",bar=40",
						    random_stream(5)));
}

LONG_TEST(the_chips_show_what_frame_shown_reads_and_posts_leave_no_trace, 120)
{
	static const struct setting settings[] = {
		{ "fit", "0" }, { "fit", "1" }, { "enable", "0" }, { "enable", "1" },
		{ "invert", "0" }, { "invert", "1" }, { "page_ms", "0" }, { "page_ms", "3600000" },
	};
	const char *before, *shown;
	unsigned int round;
	size_t len;

	board_start("matrix");
	set("scroll_step_ms", "0");
	set("page_ms", "3600000");
	for (round = 0; round < 200; round++) {
		const struct setting *setting = &settings[random_below(ARRAY_SIZE(settings))];

		if (round % 4 == 0)
			random_operation(32);
		set(setting->name, setting->value);
		before = text("%s|%s", get("message"), frame_hex());
		random_post();

		/* Any write waits for a change of turn that is under way. */
		set("align", get("align"));

		shown = read_file(SYSFS "frame_shown", &len);
		ASSERT_STREQ(hex(shown, len), pixels());
		ASSERT_STREQ(before, text("%s|%s", get("message"), frame_hex()));
	}
}

TEST_HARNESS_MAIN
