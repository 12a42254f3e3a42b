// SPDX-License-Identifier: GPL-2.0
/* Checks the built-in glyphs, and the drawing of a long line. */

#include <kunit/test.h>
#include <linux/ctype.h>

#include "../../driver/fonts/glyphs.h"
#include "../../driver/text/line.h"
#include "../../driver/unicode/emoji.h"
#include "../../driver/unicode/utf8.h"

static int font_suite_init(struct kunit_suite *suite)
{
	return max7219_glyphs_init();
}

static void font_suite_exit(struct kunit_suite *suite)
{
	max7219_glyphs_exit();
}

static const struct max7219_glyph *glyph_in(bool narrow, u32 code)
{
	return narrow ? max7219_narrow_glyph(code) : max7219_normal_glyph(code);
}

static bool in_font(bool narrow, u32 code)
{
	return (code >= ' ' && code <= '~') || (!narrow && code >= 0xa0 && code <= 0xff);
}

static u8 ink(const struct max7219_glyph *glyph)
{
	u8 columns = 0;
	int y;

	for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
		columns |= glyph->bitmap[y];

	return columns;
}

static void check_font(struct kunit *test, bool narrow, unsigned int max_width)
{
	u32 code, other;

	for (code = 0; code <= 0xff; code++) {
		const struct max7219_glyph *glyph = glyph_in(narrow, code);

		if (!in_font(narrow, code))
			continue;

		KUNIT_ASSERT_NOT_NULL_MSG(test, glyph, "%x", code);
		KUNIT_EXPECT_LE_MSG(test, glyph->width, max_width, "%x", code);
		KUNIT_EXPECT_EQ_MSG(test, (u8)(ink(glyph) << glyph->width), 0, "%x", code);
		KUNIT_EXPECT_EQ_MSG(test, !ink(glyph), isspace(code), "%x", code);
		if (isdigit(code))
			KUNIT_EXPECT_EQ(test, ink(glyph), (u8)(0xff00 >> max_width));

		for (other = 0; other < code && isalnum(code); other++)
			if (in_font(narrow, other))
				KUNIT_EXPECT_MEMNEQ_MSG(test, glyph->bitmap,
							glyph_in(narrow, other)->bitmap,
							sizeof(glyph->bitmap), "%x", code);
	}
}

static void the_normal_font_is_whole_and_distinct(struct kunit *test)
{
	check_font(test, false, 5);
}

static void the_narrow_font_is_whole_and_distinct(struct kunit *test)
{
	check_font(test, true, 3);
}

/* Each of @characters has a glyph that is not too wide, and that looks like none of the others. */
static void check_distinct(struct kunit *test, const u16 *characters)
{
	const u16 *a, *b;

	for (a = characters; *a; a++) {
		const struct max7219_glyph *glyph = max7219_normal_glyph(*a);

		KUNIT_ASSERT_NOT_NULL_MSG(test, glyph, "%x", *a);
		KUNIT_EXPECT_LE_MSG(test, glyph->width, MAX7219_GLYPH_WIDTH, "%x", *a);
		KUNIT_EXPECT_NE_MSG(test, ink(glyph), 0, "%x", *a);

		for (b = characters; b < a; b++)
			if (!memcmp(glyph->bitmap, max7219_normal_glyph(*b)->bitmap,
				    sizeof(glyph->bitmap)))
				KUNIT_FAIL(test, "U+%04X looks like U+%04X", *a, *b);
	}
}

static void no_two_latin_letters_look_alike(struct kunit *test)
{
	u16 *letters = kunit_kcalloc(test, 0x200, sizeof(*letters), GFP_KERNEL), *end = letters;
	const u16 *more;
	u16 code;

	KUNIT_ASSERT_NOT_NULL(test, letters);

	/* The Icelandic Ð and the Croatian Đ, U+0110, are the same letter in print. */
	for (code = '0'; code < 0x180; code++)
		if ((code < 0x7f && isalnum(code)) || (code >= 0xc0 && code != 0x110))
			*end++ = code;
	for (more = L"ȘșȚțƠơƯưẞƏə"; *more; more++)
		*end++ = *more;

	check_distinct(test, letters);
	check_distinct(test, L"DĐđ");
}

static void no_two_letters_of_another_script_look_alike(struct kunit *test)
{
	u16 letters[128] = L"0123456789�Ґґ", *end = letters;
	u16 code;

	while (*end)
		end++;
	for (code = 0x400; code < 0x460; code++)
		*end++ = code;
	check_distinct(test, letters);

	/* Unicode has no characters at these three places in its Greek. */
	for (end = letters, code = 0x388; code <= 0x3ce; code++)
		if (code != 0x38b && code != 0x38d && code != 0x3a2)
			*end++ = code;
	*end++ = 0x386;	/* Ά */
	*end = 0;
	check_distinct(test, letters);

	check_distinct(test, L"<>.·*^v�€…•‹›™℃←↑→↓▲▼♥✓");
	check_distinct(test, L"�₀₁₂₃₄₅₆₇₈₉©®¼½¾");
}

/* A stand-in that no font has would show as the placeholder. */
static void each_similar_symbol_has_a_glyph_and_no_two_icons_look_alike(struct kunit *test)
{
	const struct max7219_glyph **icons = kunit_kcalloc(test, 256, sizeof(*icons), GFP_KERNEL);
	unsigned int count = 0, i;
	u32 code;

	KUNIT_ASSERT_NOT_NULL(test, icons);
	for (code = 0x2190; code < 0x1fb00; code = code == 0x2c00 ? 0x1f000 : code + 1) {
		const struct max7219_glyph *glyph = max7219_normal_glyph(code);
		u32 similar = max7219_similar_symbol(code);

		if (similar)
			KUNIT_EXPECT_TRUE_MSG(test, !glyph && max7219_normal_glyph(similar), "%x",
					      code);
		if (!glyph || (code >= MAX7219_FIRST_BLOCK && code <= MAX7219_LAST_BLOCK))
			continue;

		KUNIT_EXPECT_LE_MSG(test, glyph->width, 8, "%x", code);
		for (i = 0; i < count; i++)
			KUNIT_EXPECT_MEMNEQ_MSG(test, glyph->bitmap, icons[i]->bitmap,
						sizeof(glyph->bitmap), "%x", code);
		icons[count++] = glyph;
	}

	KUNIT_EXPECT_GT(test, count, 60);
}

static const struct max7219_glyph *take_icon(const char **text)
{
	u32 code;

	*text += max7219_utf8_decode(*text, strlen(*text), &code);
	return max7219_normal_glyph(max7219_similar_symbol(code) ?: code);
}

static void opposites_differ_in_many_leds(struct kunit *test)
{
	static const char * const pairs[] = {
		"🔴🟢", "🔴🟡", "🟢🟠", "🟥🟩", "📬📭", "📫📪",
		"🔒🔓", "🔔🔕", "🔊🔇", "🔊🔈", "🔋🪫", "🔆🔅",
		"⌛⏳", "★☆", "♥♡", "🌧🌨", "❄�",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++) {
		const char *next = pairs[i];
		const struct max7219_glyph *one = take_icon(&next), *other = take_icon(&next);
		unsigned int differing = 0, y;

		KUNIT_ASSERT_TRUE_MSG(test, one && other, "%s", pairs[i]);
		for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
			differing += hweight8(one->bitmap[y] ^ other->bitmap[y]);

		KUNIT_EXPECT_GE_MSG(test, differing, 8, "%s", pairs[i]);
	}
}

static void descenders_descend(struct kunit *test)
{
	u32 code;

	for (code = 'a'; code <= 'z'; code++)
		KUNIT_EXPECT_EQ_MSG(test, !glyph_in(false, code)->bitmap[7],
				    !strchr("gjpqy", code), "%c", code);
}

static void init_line(struct kunit *test, struct max7219_line *line)
{
	size_t size = max7219_line_memory(MAX7219_LINE_MAX);
	u32 *memory = kunit_kcalloc(test, size, sizeof(*memory), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	max7219_line_init(line, memory, MAX7219_LINE_MAX);
}

static void a_step_looks_at_no_more_than_is_visible(struct kunit *test)
{
	struct max7219_line line;
	struct max7219_font font;
	u8 before[32] = { }, after[32] = { };
	unsigned int x = 0, i;

	init_line(test, &line);
	max7219_font_init(&font, true);
	while (x < 4000)
		max7219_line_print(&line, &font, &x, '0' + x % 10);
	max7219_line_measure(&line, &font);
	max7219_line_draw(&line, &font, -6 * 3000, before, 32);

	/* Narrow the cells that are out of view. If drawing measured them, the view would move. */
	for (i = 0; i < 2990; i++)
		line.cells[i] = 'i';

	max7219_line_draw(&line, &font, -6 * 3010, after, 32);
	KUNIT_EXPECT_MEMEQ(test, before, after, sizeof(before));
}

static enum max7219_line_change rewrite(struct max7219_line *line, const struct max7219_font *font,
					const u16 *text)
{
	unsigned int x = 0;

	max7219_line_truncate(line, 0);
	while (*text)
		max7219_line_print(line, font, &x, *text++);

	return max7219_line_measure(line, font);
}

static void new_values_are_told_from_new_words(struct kunit *test)
{
	static const struct {
		const u16 *text;
		enum max7219_line_change change;
	} texts[] = {
		{ L"Out 9°C", MAX7219_NEW_WORDS }, { L"Out 9°C  ", MAX7219_NO_CHANGE },
		{ L"Out -10.5°C", MAX7219_NEW_VALUES }, { L"Out: +1,5 °C.", MAX7219_NEW_VALUES },
		{ L"Out −1°C", MAX7219_NEW_VALUES }, { L"Out 1°F", MAX7219_NEW_WORDS },
		{ L"Out 1/2°F", MAX7219_NEW_WORDS }, { L"tuO 1/2°F", MAX7219_NEW_WORDS },
	};
	struct max7219_line line;
	struct max7219_font font;
	unsigned int i;

	init_line(test, &line);

	/* First on 7 segments, where points join the cell before them, and then on a matrix. */
	for (i = 0; i < 2 * ARRAY_SIZE(texts); i++) {
		max7219_font_init(&font, i >= ARRAY_SIZE(texts));
		KUNIT_EXPECT_EQ_MSG(test, rewrite(&line, &font, texts[i % ARRAY_SIZE(texts)].text),
				    texts[i % ARRAY_SIZE(texts)].change, "text %u", i);
	}
}

static struct kunit_case font_cases[] = {
	KUNIT_CASE(the_normal_font_is_whole_and_distinct),
	KUNIT_CASE(the_narrow_font_is_whole_and_distinct),
	KUNIT_CASE(no_two_latin_letters_look_alike),
	KUNIT_CASE(no_two_letters_of_another_script_look_alike),
	KUNIT_CASE(each_similar_symbol_has_a_glyph_and_no_two_icons_look_alike),
	KUNIT_CASE(opposites_differ_in_many_leds),
	KUNIT_CASE(descenders_descend),
	KUNIT_CASE(new_values_are_told_from_new_words),
	KUNIT_CASE(a_step_looks_at_no_more_than_is_visible),
	{ }
};

static struct kunit_suite font_suite = {
	.name = "max7219_font",
	.suite_init = font_suite_init,
	.suite_exit = font_suite_exit,
	.test_cases = font_cases,
};

kunit_test_suite(font_suite);
