// SPDX-License-Identifier: GPL-2.0
/* Tests the command "image" of max7219ctl, with the files that the script make-images makes. */

#include "test.h"

#include <glob.h>

#include "commands.h"
#include "picture.h"

#define ICON "|.######|.#|.####|.#|.#|.#....#|"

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

LONG_TEST(every_format_and_background_shows_the_icon, 120)
{
	glob_t files;
	size_t i;

	board_start("matrix");
	ASSERT_EQ(0, glob("/images/{icon,large}*", GLOB_BRACE, NULL, &files));
	ASSERT_EQ(48, files.gl_pathc);

	for (i = 0; i < files.gl_pathc; i++) {
		put("\n");
		run(text(i % 2 ? "max7219ctl image %s" : "cat %s | max7219ctl image",
			 files.gl_pathv[i]));
		EXPECT_STREQ(ICON, picture())
			TH_LOG("in %s", files.gl_pathv[i]);
	}

	run("max7219ctl image /images/blank.jpg");
	EXPECT_STREQ("", picture());
}

TEST(pbm_keeps_its_polarity)
{
	board_start("matrix");
	run("echo P1 3 3 111 101 111 | max7219ctl image");
	EXPECT_STREQ("###|#.#|###|", picture());
	run("echo P2 3 3 1 0 0 0 0 1 0 0 0 0 | max7219ctl image");
	EXPECT_STREQ("|.#|", picture());
}

TEST(scaling_keeps_the_shape_and_thin_lines)
{
	board_start("matrix");
	run(text("echo P1 64 4 %s | max7219ctl image", repeat("1", 4 * 64)));
	EXPECT_STREQ(repeat(text("%s|", repeat("#", 32)), 2), picture());

	/* A letter that is a little too large loses a row and a column that it can spare. */
	run("echo P1 5 9 11111 10000 10000 10000 11110 10000 10000 10000 11111 | max7219ctl image");
	EXPECT_STREQ("####|#|#|###|#|#|#|####|", picture());

	/* Here the middle row falls exactly between two of the new ones. */
	run("echo P1 1 13 1 0 0 0 0 0 1 0 0 0 0 0 1 | max7219ctl image");
	EXPECT_STREQ("#|||#|#|||#|", picture());

	run(text("echo P1 1 80 %s1%s | max7219ctl image", repeat("0", 25), repeat("0", 54)));
	EXPECT_STREQ("||#|", picture());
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

TEST(the_background_of_an_animation_does_not_flip)
{
	board_start("matrix");
	run("max7219ctl image /images/bar.gif");
	EXPECT_STREQ("#######|#######|", picture());
	run("echo P2 4 1 1 1 0 0 0 P2 4 1 1 1 1 1 0 | max7219ctl image");
	EXPECT_STREQ("###|", picture());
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

TEST(bad_images_are_refused_with_the_cause)
{
	static const struct sample images[] = {
		{ "printf ''", "empty" }, { "echo Hello", "not a PBM, PGM, PPM, PNG" },
		{ "echo Good morning", "not a PBM" }, { "echo Bye", "not a PBM" },
		{ "printf 'P4 8'", "truncated in the header" },
		{ "printf 'P4 0 8 '", "no valid width" },
		{ "printf 'P4 99999999999999 1 '", "no valid width" },
		{ "printf 'P4 8 3 ab'", "truncated in row 3 of 3" },
		{ "printf 'P1 2 1 12'", "neither 0 nor 1" },
		{ "echo P2 1 1 0 0", "no valid maximum" }, { "echo P2 1 1 9 10", "from 0 to 9" },
		{ "echo P6 65537 1 255", "65537 x 1 pixels is too large" },
		{ "cat /images/huge.png", "8000 x 6000 pixels is too large" },
		{ "printf 'GIF89a\\377\\377\\377\\377\\0\\0\\0'",
		  "65535 x 65535 pixels is too large" },
		{ "head -c 90 /images/large-dark.png", "truncated" },
		{ "head -c 90 /images/large-dark.gif", "truncated" },
		{ "head -c 900 /images/large-dark.bmp", "truncated" },
		{ "head -c 500 /images/large-dark.jpg", "truncated" },
		{ "head -c 400 /images/large-light.jpg", "truncated" },
	};
	unsigned int i;

	board_start("matrix");
	for (i = 0; i < ARRAY_SIZE(images); i++)
		EXPECT_TRUE(refuses(text("%s | max7219ctl image", images[i].written), 1,
				    images[i].expected));
	EXPECT_TRUE(refuses("max7219ctl image /nothing", 1, "/nothing: No such file"));
	EXPECT_TRUE(refuses("max7219ctl image /tmp", 1, "/tmp: Is a directory"));
	EXPECT_EQ(0, count("latches"));

	board_start("plain");
	EXPECT_TRUE(refuses("max7219ctl image </dev/null", 1, "needs a matrix"));
}

TEST_HARNESS_MAIN
