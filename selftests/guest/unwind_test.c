// SPDX-License-Identifier: GPL-2.0
/* Tests that a probe which fails in any zone or LED leaves nothing of the others behind. */

#include "test.h"

#include "allocations.h"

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

TEST_HARNESS_MAIN
