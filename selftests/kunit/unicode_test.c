// SPDX-License-Identifier: GPL-2.0
/* Checks UTF-8, the ASCII forms of letters, and combining accents. */

#include <kunit/test.h>

#include "../../driver/unicode/composition.h"
#include "../../driver/unicode/stand-ins.h"
#include "../../driver/unicode/utf8.h"

static unsigned int decode(const char *bytes, size_t len, u32 *codes)
{
	struct max7219_utf8 utf8 = { };
	unsigned int count = 0;

	while (len--)
		count += max7219_utf8_feed(&utf8, *bytes++, codes + count);

	return count + max7219_utf8_flush(&utf8, codes + count);
}

static void every_character_survives_utf8(struct kunit *test)
{
	u32 code, codes[2 * MAX7219_UTF8_MAX];
	char bytes[MAX7219_UTF8_MAX];

	for (code = 0; code <= 0x10ffff; code += code < 0x10100 ? 1 : 0xff) {
		unsigned int count = decode(bytes, max7219_utf8_encode(code, bytes), codes);

		if (code >= 0xd800 && code <= 0xdfff)
			KUNIT_ASSERT_EQ_MSG(test, count, 3, "surrogate %x", code);
		else if (count != 1 || codes[0] != code)
			KUNIT_FAIL(test, "U+%04X came back as U+%04X", code, codes[0]);
	}
}

static void what_is_not_utf8_is_windows_1252(struct kunit *test)
{
	static const struct {
		const char *bytes;
		u32 codes[2 * MAX7219_UTF8_MAX];
	} samples[] = {
		{ "\xb0", { 0xb0 } },
		{ "\x80\x96\x9f", { 0x20ac, 0x2013, 0x178 } },
		{ "\xe9t\xe9", { 0xe9, 't', 0xe9 } },
		{ "\xc0\xaf", { 0xc0, 0xaf } },
		{ "\xe0\x80\xaf", { 0xe0, 0x20ac, 0xaf } },
		{ "\xf0\x8e\xbf\xbf", { 0xf0, 0x17d, 0xbf, 0xbf } },
		{ "\xf4\x91\xa0\xa0", { 0xf4, 0x2018, 0xa0, 0xa0 } },
		{ "\xf0\x9f\x98!", { 0xf0, 0x178, 0x2dc, '!' } },
		{ "\xe2\x82\xc3\xa9", { 0xe2, 0x201a, 0xe9 } },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(samples); i++) {
		u32 codes[2 * MAX7219_UTF8_MAX] = { };

		decode(samples[i].bytes, strlen(samples[i].bytes), codes);
		KUNIT_EXPECT_MEMEQ_MSG(test, codes, samples[i].codes, sizeof(codes),
				       "sample %u", i);
	}
}

static void letters_have_base_letters(struct kunit *test)
{
	static const u16 letters[] =
		L"ÀÇÐÑØÝßåçïñøÿĀčđěğİıĶłńőřśşťůŵŸźž";
	static const char bases[] =
		 "ACDNOYsacinoyAcdegIiKlnorsstuwYzz";
	const u16 *without_one = L"Æ×æ÷ĲĳŒœ";
	unsigned int i;

	for (i = 0; letters[i]; i++)
		KUNIT_EXPECT_EQ(test, max7219_ascii_form(letters[i]), bases[i]);

	for (i = 0xc0; i < 0x180; i++)
		if (!max7219_ascii_form(i))
			KUNIT_EXPECT_EQ(test, i, *without_one++);
	KUNIT_EXPECT_EQ(test, *without_one, 0);
}

static void accents_compose(struct kunit *test)
{
	static const struct {
		u32 mark;
		const char *bases;
		const u16 *letters;
	} accents[] = {
		{ 0x300, "AEIOUaeioun", L"ÀÈÌÒÙàèìòùǹ" },
		{ 0x301, "AEIOUYaeiouyc", L"ÁÉÍÓÚÝáéíóúýć" },
		{ 0x302, "AEIOUaeiou", L"ÂÊÎÔÛâêîôû" },
		{ 0x303, "ANOano", L"ÃÑÕãñõ" },
		{ 0x308, "AEIOUaeiouyY", L"ÄËÏÖÜäëïöüÿŸ" },
		{ 0x30a, "Aau", L"Ååů" },
		{ 0x327, "Ccs", L"Ççş" },
		{ 0x304, "AO", L"ĀŌ" },
	};
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(accents); i++)
		for (j = 0; accents[i].bases[j]; j++)
			KUNIT_EXPECT_EQ(test, max7219_compose(accents[i].bases[j], accents[i].mark),
					accents[i].letters[j]);

	KUNIT_EXPECT_EQ(test, max7219_compose(' ', 0x304), 0);
	KUNIT_EXPECT_EQ(test, max7219_compose('A', 0xfeff), 0);
	/* Two accents above a letter mean something else in the other order. */
	KUNIT_EXPECT_EQ(test, max7219_compose(0xe9, 0x302), 0);
}

static void every_character_has_a_simplest_form(struct kunit *test)
{
	unsigned int steps;
	u32 code, form;

	for (code = 0; code <= 0x10000; code++) {
		for (form = code, steps = 0; form && steps < 8; steps++)
			form = max7219_simpler_form(form);
		if (form)
			KUNIT_FAIL(test, "U+%04X leads round in a circle", code);
	}
}

static struct kunit_case unicode_cases[] = {
	KUNIT_CASE(every_character_survives_utf8),
	KUNIT_CASE(what_is_not_utf8_is_windows_1252),
	KUNIT_CASE(letters_have_base_letters),
	KUNIT_CASE(accents_compose),
	KUNIT_CASE(every_character_has_a_simplest_form),
	{ }
};

static struct kunit_suite unicode_suite = {
	.name = "max7219_unicode",
	.test_cases = unicode_cases,
};

kunit_test_suite(unicode_suite);
