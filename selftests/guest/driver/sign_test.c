// SPDX-License-Identifier: GPL-2.0
/* Tests the mode "through", an anchored start, icons, emoji and bars. */

#include "../helpers/test.h"

#include "../helpers/picture.h"

#define ANCHOR	"\037"
#define JOINER	"\u200d"

TEST(a_line_that_fits_moves_through_again_and_again)
{
	board_start("plain");
	scroll("through", "10", "60000");
	EXPECT_STREQ("", shown("12\n"));
	EXPECT_STREQ("1", get("scrolling"));

	set("scroll_pause_ms", "0");
	wait_for_passes(2);
	EXPECT_TRUE(glowed_in_order(PICTURES("00 00 00 00 00 00 00 30", "00 00 00 00 00 00 30 6d",
					     "30 6d", "6d", "", "00 00 00 00 00 00 00 30", "6d",
					     "")));
}

TEST(it_is_mirrored_with_the_direction)
{
	board_start("plain");
	scroll("through", "10", "0");
	set("scroll_direction", "right");
	put("12\n");
	wait_for_passes(1);
	EXPECT_TRUE(glowed_in_order(PICTURES("6d", "30 6d", "00 00 00 00 00 00 30 6d",
					     "00 00 00 00 00 00 00 30", "")));
}

TEST(what_cannot_scroll_does_not_move_through)
{
	board_start("plain");
	scroll("through", "10", "0");
	set("digits", "1");
	EXPECT_STREQ("00 00 00 00 00 00 00 30", lit());
	set("message", "  ");
	EXPECT_STREQ("0", get("scrolling"));
	set("scroll_step_ms", "0");
	EXPECT_STREQ("30", shown("1\n"));
}

/* Lets "A1" move into view, then holds it there, and returns what is lit. */
static const char *hold_in_view(void)
{
	do {
		set("scroll_step_ms", "200");
		wait_for_lit("00 00 00 00 00 00 77 30");
		set("scroll_step_ms", "60000");
	} while (!strstr(lit(), "77 30"));

	return lit();
}

TEST(new_values_carry_on_and_new_words_start_over)
{
	char *expected;

	board_start("plain");
	scroll("through", "60000", "0");
	put("A1\n");
	expected = text("%s", hold_in_view());
	memcpy(strstr(expected, "30"), "6d", 2);
	EXPECT_STREQ(expected, shown("A2\n"));
	EXPECT_STREQ("", shown("b2\n"));
}

TEST(a_notice_moves_through_too)
{
	board_start("plain");
	scroll("through", "10", "0");
	set("digits", "8");
	set("notice_ms", "3600000");
	set("notice", "P" ANCHOR "1");
	wait_until_glowed_in_order(PICTURES("67", "67 00 00 00 00 00 00 30", "67 30", "67",
					    "67 00 00 00 00 00 00 30", "67 30", "67"));
	set("notice", "\n");

	/* This one has had its time in the middle of a pass, and finishes that. */
	set("scroll_step_ms", "30");
	set("notice_ms", "100");
	chips_clear();
	set("notice", "P" ANCHOR "1");
	wait_for_number("notices_ended", 2);
	EXPECT_TRUE(glowed_in_order(PICTURES("67", "67 00 00 00 00 00 00 30", "67 30", "67",
					     "00 00 00 00 00 00 00 7f")));
}

TEST(the_anchored_start_stays_in_every_mode)
{
	static const struct sample modes[] = {
		{ "once", "67 01 79 33 5b 5f 70 7f" }, { "bounce", "67 01 79 33 5b 5f 70 7f" },
		{ "loop", "67 01 70 7f 00 00 00 30" }, { "through", "67 01 00 00 00 00 00 30" },
	};
	unsigned int i, latch, latches;

	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		board_start("plain");
		put("P-" ANCHOR "\r");
		chips_clear();
		scroll(modes[i].written, "10", "0");
		put("P-" ANCHOR "12345678\n");
		wait_for_passes(1);
		EXPECT_TRUE(glowed_in_order(PICTURES(modes[i].expected)));

		latches = read_history();
		for (latch = 0; latch < latches; latch++)
			ASSERT_EQ(0, strncmp("67 01", as_digits(latch_at(latch)->glow), 5));
	}
}

TEST(on_a_matrix_the_rest_disappears_beside_the_anchored_part)
{
	board_start("matrix");
	scroll("once", "10", "0");
	put("\e[LG11f;\e[LG2001f;\1" ANCHOR "\2\2\2\2\2\n");
	wait_for_passes(1);
	EXPECT_STREQ("#####|......##.#####.#####.#####.#####|", picture());

	set("scroll_direction", "right");
	put("\1" ANCHOR "\2\2\2\2\2\2\n");
	wait_for_passes(1);
	EXPECT_STREQ("#####|......#####.#####.#####.#####.##|", picture());
}

TEST(a_pin_takes_no_room_and_reads_back)
{
	const char *plain;

	board_start("matrix");
	set("align", "center");
	plain = picture_of("12 34");
	EXPECT_STREQ(plain, picture_of("12" ANCHOR " 3" ANCHOR "4"));
	EXPECT_STREQ("12" ANCHOR " 34", get("message"));

	board_start("plain");
	EXPECT_STREQ("b0 6d", shown("1" ANCHOR ".2\n"));
}

TEST(a_new_line_has_only_its_own_anchor)
{
	static const struct sample lines[] = {
		{ "ab" ANCHOR "cd\n", "ab" ANCHOR "cd" }, { "abc" ANCHOR "d\n", "abc" ANCHOR "d" },
		{ "a" ANCHOR "bcd\n", "a" ANCHOR "bcd" }, { "abcd\n", "abcd" },
		{ ANCHOR "ab" ANCHOR "cd\n", "abcd" }, { "ab" ANCHOR "cd\n", "ab" ANCHOR "cd" },
		{ "\e[3Gxy\n", "ab" ANCHOR "xy" }, { "a\n", "a" },
		{ "\e[3G" ANCHOR "b\n", "a " ANCHOR "b" },
		{ "\f" ANCHOR "\ra" ANCHOR "b\n", "a" ANCHOR "b" },
	};
	unsigned int i;

	board_start("plain");
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		put(lines[i].written);
		EXPECT_STREQ(lines[i].expected, get("message"));
	}
}

TEST(a_pin_that_leaves_no_room_is_ignored)
{
	board_start("plain");
	scroll("once", "10", "0");
	set("message", "01234567" ANCHOR "89");
	wait_for_passes(1);
	EXPECT_STREQ("6d 79 33 5b 5f 70 7f 7b", lit());
}

TEST(the_promised_icons_and_signs_are_there)
{
	static const char * const icons[] = {
		"☀", "☁", "☂", "❄", "⚡", "🌧", "🌙", "🌡", "💧", "💨", "🔥",
		"🔔", "⏰", "⚠", "★", "♪",
		"✗", "✉", "🏠", "🚪", "🔒", "🔋", "💡", "👍", "🙂", "🙁", "№",
		"₽", "₹", "′", "″", "≈",
		"≤", "≥", "🧺", "🪟", "♻", "🚌", "🚆", "✈",
		"🛒", "💊", "🐶", "🐱", "💶", "👏",
		"₺", "₴", "₿", "₩", "₪", "ẞ", "ə",
	};
	const char *placeholder, *dot;
	unsigned int i;

	board_start("matrix");
	placeholder = picture_of("漢");
	dot = picture_of("🦑");
	for (i = 0; i < ARRAY_SIZE(icons); i++) {
		EXPECT_STRNE(placeholder, picture_of(icons[i]));
		EXPECT_STRNE(dot, picture_of(icons[i]));
	}
}

TEST(any_other_emoji_is_a_small_dot)
{
	board_start("matrix");
	EXPECT_STREQ("|||##.##.##|##.##.##|", picture_of("🦑⚽🐻" JOINER "❄"));
}

TEST(emoji_and_styled_letters_show_as_plain_ones_and_read_back)
{
	static const struct sample texts[] = {
		{ "❤\ufe0f✅😀", "♥✓🙂" }, { "👍🏽!", "👍!" },
		{ "🇩🇪", "DE" }, { "1\ufe0f\u20e3", "1" },
		{ "👨" JOINER "👩🏽" JOINER "👧☀", "👨☀" },
		{ "❤\ufe0f" JOINER "🔥a", "♥a" },
		{ "🏴\U000e0067\U000e0062\U000e007f.", "🏴." },
		{ "☀" JOINER "a" JOINER "☀", "☀a☀" },
		{ "𝗕𝑜ⓛｄ𝟕", "Bold7" }, { "ﬁﬄ℉", "fiffl°F" },
		{ "𝛀ᴀ", "ΩA" },
	};
	static const char * const fonts[] = { "normal", "narrow", "large" };
	unsigned int i, font;

	board_start("banner");
	set("scroll_step_ms", "0");
	for (font = 0; font < ARRAY_SIZE(fonts); font++) {
		set("font", fonts[font]);
		for (i = 0; i < ARRAY_SIZE(texts); i++) {
			const char *plain = picture_of(texts[i].expected);

			EXPECT_STREQ(plain, picture_of(texts[i].written));
			EXPECT_STREQ(texts[i].written, get("message"));
		}
	}

	board_start("plain");
	EXPECT_STREQ(shown("\fFI 7fi"), shown("\f🇫🇮 𝟕ﬁ"));
}

TEST(the_longest_message_of_families_reads_back_whole)
{
	const char *families = repeat("👨" JOINER "👩" JOINER "👧", 227);

	board_start("matrix");
	set("message", families);
	EXPECT_STREQ(families, get("message"));
}

TEST(block_elements_touch_each_other_but_not_letters)
{
	board_start("matrix");
	EXPECT_STREQ(repeat("##############|", 8), picture_of("███▌"));
	EXPECT_STREQ("||||||....####|########|", picture_of("▁▂"));
	EXPECT_STREQ("####.#####|", picture_of("\e[LG11f;▔\1"));

	set("digits", "▐█");
	EXPECT_STREQ(repeat(text("%s######|", repeat(".", 26)), 8), picture());
}

TEST_HARNESS_MAIN
