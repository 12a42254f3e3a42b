// SPDX-License-Identifier: GPL-2.0
/* Measures a display's memory. This needs a kernel without checkers, which would add their own. */

#include "../helpers/test.h"

#include <glob.h>

TEST(a_display_without_posts_takes_at_most_50_kib)
{
	EXPECT_LE(kib_for_a_display(), 50);
}

static void write_all_posts(const char *attribute)
{
	int i;

	for (i = 0; i < 16 + 32 + 8; i++)
		must_write(attribute, text("%s,name=%d,ms=3600000 %01024d",
					   i < 16 ? "page" : i < 48 ? "notice" : "alert", i, 0));
}

TEST(all_56_posts_of_the_greatest_length_take_at_most_140_kib)
{
	long before, each;
	glob_t displays;
	size_t i;

	board_start("many_zones");
	ASSERT_EQ(0, glob("/sys/class/misc/max7219*/post", 0, NULL, &displays));
	before = kib_in_use();
	for (i = 0; i < displays.gl_pathc; i++)
		write_all_posts(displays.gl_pathv[i]);

	each = (kib_in_use() - before) / displays.gl_pathc;
	fprintf(stderr, "# %ld KiB for each display's posts\n", each);
	EXPECT_GE(each, 56);
	EXPECT_LE(each, 140);
}

TEST_HARNESS_MAIN
