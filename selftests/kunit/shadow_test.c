// SPDX-License-Identifier: GPL-2.0
/* Checks which words the shadow sends, and in what order, on a bus that writes them down. */

#include <kunit/test.h>

#include "../../driver/bus/bus.h"
#include "../../driver/chips/shadow.h"

#define CHIPS 2

struct notes {
	struct max7219_bus bus;
	struct max7219_shadow shadow;
	struct max7219_shadow_chip chips[CHIPS];
	__be16 words[CHIPS];
	char text[256];
	int error;
};

static int take_notes(struct max7219_bus *bus, const __be16 *words, unsigned int count)
{
	struct notes *notes = container_of(bus, struct notes, bus);
	size_t len = strlen(notes->text);

	scnprintf(notes->text + len, sizeof(notes->text) - len, "%03x:%03x ",
		  be16_to_cpu(words[0]), be16_to_cpu(words[1]));
	return notes->error;
}

static int shadow_init(struct kunit *test)
{
	struct notes *notes = kunit_kzalloc(test, sizeof(*notes), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, notes);
	notes->bus.send_latch = take_notes;
	notes->shadow = (struct max7219_shadow) { CHIPS, notes->chips, notes->words };
	test->priv = notes;
	return 0;
}

static void set(struct notes *notes, unsigned int chip, unsigned int reg, u8 value)
{
	struct max7219_registers regs = notes->chips[chip].regs;

	regs.at[reg] = value;
	max7219_shadow_set(&notes->shadow, chip, &regs);
}

/* Sends all that is unsent. Returns each latch as "word of the far chip:word of the near one". */
static const char *sent(struct notes *notes)
{
	notes->text[0] = '\0';
	while (max7219_shadow_has_unsent(&notes->shadow) &&
	       !max7219_shadow_send_latch(&notes->shadow, &notes->bus))
		;
	return notes->text;
}

static void a_start_is_dark_first_and_lit_last(struct kunit *test)
{
	struct notes *notes = test->priv;

	set(notes, 0, MAX7219_REG_SHUTDOWN, 1);
	max7219_shadow_mark_all_unknown(&notes->shadow);
	KUNIT_EXPECT_STREQ(test, sent(notes),
			   "c00:c00 f00:f00 b00:b00 a00:a00 900:900 800:800 700:700 600:600 500:500 400:400 300:300 200:200 100:100 000:c01 ");
}

static void chips_share_a_latch(struct kunit *test)
{
	struct notes *notes = test->priv;

	set(notes, 0, 1, 0x11);
	set(notes, 0, 2, 0x22);
	set(notes, 1, MAX7219_REG_INTENSITY, 9);
	KUNIT_EXPECT_STREQ(test, sent(notes), "a09:222 000:111 ");

	set(notes, 0, 1, 0x11);
	KUNIT_EXPECT_STREQ(test, sent(notes), "");
}

static void changes_are_made_in_the_dark(struct kunit *test)
{
	struct notes *notes = test->priv;

	set(notes, 0, MAX7219_REG_SHUTDOWN, 1);
	set(notes, 0, 1, 0x11);
	KUNIT_EXPECT_STREQ(test, sent(notes), "000:111 000:c01 ");

	set(notes, 0, 1, 0x22);
	set(notes, 0, MAX7219_REG_SHUTDOWN, 0);
	KUNIT_EXPECT_STREQ(test, sent(notes), "000:c00 000:122 ");
}

static void after_a_failure_all_is_sent(struct kunit *test)
{
	struct notes *notes = test->priv;

	notes->error = -EIO;
	set(notes, 0, 1, 0x11);
	KUNIT_EXPECT_STREQ(test, sent(notes), "000:111 ");

	notes->error = 0;
	KUNIT_EXPECT_STREQ(test, sent(notes),
			   "c00:c00 f00:f00 b00:b00 a00:a00 900:900 800:800 700:700 600:600 500:500 400:400 300:300 200:200 100:111 ");
}

static struct kunit_case shadow_cases[] = {
	KUNIT_CASE(a_start_is_dark_first_and_lit_last),
	KUNIT_CASE(chips_share_a_latch),
	KUNIT_CASE(changes_are_made_in_the_dark),
	KUNIT_CASE(after_a_failure_all_is_sent),
	{ }
};

static struct kunit_suite shadow_suite = {
	.name = "max7219_shadow",
	.init = shadow_init,
	.test_cases = shadow_cases,
};

kunit_test_suite(shadow_suite);
