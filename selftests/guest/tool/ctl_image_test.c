// SPDX-License-Identifier: GPL-2.0
/* Tests how the command "image" of max7219ctl plays on the chips. test_images.py has the rest. */

#include "../helpers/test.h"

#include "../helpers/commands.h"
#include "../helpers/picture.h"

/* On four matrices, the leftmost module is chip 3. */
#define LEFT_CHIP	3
#define MS		1000000ULL

#define DARK_ROWS(n) repeat(" 00", 4 * (n))

TEST(images_plain_and_raw)
{
	const char *picture;

	board_start("matrix");
	run("printf 'P1 # a comment\\r\\n9 2\\r\\n100000001 0 1 0 0 0 0 0 0 0' | max7219ctl image");
	EXPECT_STREQ(text("80 80 00 00 40 00 00 00%s", DARK_ROWS(6)), pixels());

	run("printf 'P4 9 1 \\177\\177' >/tmp/raw.pbm; max7219ctl image --invert /tmp/raw.pbm");
	EXPECT_STREQ(text("80 80 00 00%s", DARK_ROWS(7)), pixels());

	picture = drawn("Hello\n");
	run("max7219ctl show --pbm >/tmp/hello.pbm");
	put("\n");
	run("max7219ctl image /tmp/hello.pbm");
	EXPECT_STREQ(picture, pixels());
}

TEST(images_in_a_stream_or_scrolled)
{
	board_start("matrix");
	run("printf 'P4 8 1 \\1P1 8 1 00000011\\nP4 8 1 \\7' | max7219ctl image --fps 20");
	ASSERT_EQ(3, read_history());
	EXPECT_EQ(3, latch_at(1)->glow[3][0]);

	chips_clear();
	run("printf 'P4 35 1 \\020\\0\\0\\0\\040' | max7219ctl image --scroll --fps 1000");
	EXPECT_EQ(4, count("latches"));
	EXPECT_STREQ(text("80 00 00 01%s", DARK_ROWS(7)), pixels());
}

TEST(a_gif_plays_its_partial_frames_with_their_delays)
{
	static const struct { uint8_t top_row; unsigned int delay_ms; } frames[] = {
		{ 0xc0, 300 }, { 0xd0, 100 }, { 0xcc, 200 }, { 0xc3, 0 },
	};
	unsigned long long due_ns;
	unsigned int i;

	board_start("matrix");
	due_ns = monotonic_ns();
	run("max7219ctl image /images/parts.gif");

	ASSERT_EQ(ARRAY_SIZE(frames), read_history());
	for (i = 0; i < ARRAY_SIZE(frames); i++) {
		EXPECT_EQ(frames[i].top_row, latch_at(i)->glow[LEFT_CHIP][0]);
		EXPECT_GE(latch_at(i)->ns, due_ns);
		due_ns += frames[i].delay_ms * MS;
	}
}

TEST(loop_repeats_even_a_pipe)
{
	pid_t player;
	unsigned int i;

	board_start("matrix");
	run("echo P1 2 1 10 P1 2 1 01 P1 2 1 11 >/tmp/three; mkfifo /tmp/pipe");
	player = start_shell("cat /tmp/three >/tmp/pipe & exec max7219ctl image --loop </tmp/pipe");
	wait_for_count("latches", 7);
	EXPECT_EQ(128 + SIGTERM, stop(player));

	read_history();
	for (i = 0; i < 7; i++)
		EXPECT_EQ((uint8_t)"\x80\x40\xc0"[i % 3], latch_at(i)->glow[LEFT_CHIP][0]);
	unlink("/tmp/pipe");
}

TEST(scrolling_rests_at_the_start_and_can_go_down)
{
	unsigned long long start_ns = monotonic_ns();

	board_start("matrix");
	set("scroll_pause_ms", "1500");
	run("echo P1 1 10 1 1 1 0 0 0 0 0 0 0 | max7219ctl image --scroll --fps 1000");
	EXPECT_STREQ("#|", picture());
	ASSERT_EQ(3 + 1 + 1, read_history());
	EXPECT_GE(latch_at(3)->ns, start_ns + 1500 * MS);

	/* What is too large both ways is scaled to the display's width: here 4 pixels for 1. */
	set("scroll_pause_ms", "0");
	run("max7219ctl image --scroll --fps 1000 /images/large-dark.png");
	EXPECT_STREQ(repeat("....####................####|", 4), picture());
}

TEST_HARNESS_MAIN
