// SPDX-License-Identifier: GPL-2.0
/* Tests that a probe or an attach which fails at any point leaves nothing behind. */

#include "../helpers/test.h"

#include "../helpers/allocations.h"
#include "../helpers/attaching.h"

static bool has_any_device(void)
{
	return exists(SYSFS) || exists(NEWS) || exists(CLOCK) || exists(LED) ||
	       exists(LEDS "disk") || exists(LEDS "max7219:led-5-6-1");
}

LONG_TEST(each_allocation_for_zones_and_leds_may_fail, 800)
{
	unsigned int nth, late_failures = 0;
	int result;

	make_allocations_fail_quietly();
	board_prepare("zones");
	for (nth = 1; with_failing_allocation(nth, board_bind, &result); nth++) {
		if (!result)
			ASSERT_EQ(0, board_unbind());
		ASSERT_FALSE(has_any_device());

		/* The probe got as far as starting the chips, which lights one of the LEDs. */
		if (result && count("latches")) {
			late_failures++;
			ASSERT_STREQ("", lit());
		}
		chips_clear();
	}

	TH_LOG("%u allocations, of which %u failed a running chain", nth - 1, late_failures);
	EXPECT_GT(late_failures, 100);
	EXPECT_EQ(0, result);
	EXPECT_TRUE(has_any_device());
}

static const char *line_to_attach;

static int attach_line(void)
{
	return try_attach(line_to_attach);
}

static int detach_display(void)
{
	return try_detach("max7219");
}

static void fail_each_allocation(struct __test_metadata *_metadata, const char *line)
{
	unsigned int nth, failures = 0;
	int result;

	make_allocations_fail_quietly();
	line_to_attach = line;
	/* The chips may have woken lit, and an attach that fails early does not reach them. */
	ASSERT_EQ(0, attach_line());
	ASSERT_EQ(0, detach_display());

	for (nth = 1; with_failing_allocation(nth, attach_line, &result); nth++) {
		if (!result)
			ASSERT_EQ(0, detach_display());
		failures += !!result;
		ASSERT_FALSE(has_any_device());
		ASSERT_STREQ("", attached_things());
		ASSERT_STREQ("", lit());
	}

	TH_LOG("%u allocations, of which %u failed the attach", nth - 1, failures);
	EXPECT_GT(failures, 50);
	ASSERT_EQ(0, result);
}

LONG_TEST(each_allocation_of_an_attach_may_fail, 800)
{
	attaching_prepare(2);
	fail_each_allocation(_metadata, ON_SIM ",chips=2;zone,digits=4;led,label=disk,dig=4,on");
	EXPECT_EQ(0, detach_display());
}

LONG_TEST(and_of_one_on_spi, 800)
{
	unsigned int nth;
	int result;

	fail_each_allocation(_metadata, text("spi=%s", attaching_prepare_spi(1)));

	/* On GPIOs this cannot be tried: the core warns if it lacks memory to remove a link. */
	for (nth = 1; with_failing_allocation(nth, detach_display, &result); nth++)
		if (!result)
			ASSERT_EQ(0, attach_line());
	EXPECT_STREQ("", attached_things());
}

TEST_HARNESS_MAIN
