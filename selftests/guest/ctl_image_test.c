// SPDX-License-Identifier: GPL-2.0
/* Tests the command "image" of max7219ctl, with the files that the script make-images makes. */

#include "test.h"

#include <glob.h>
#include <sys/resource.h>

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

static const char *picture_of_file(const char *arguments)
{
	put("\n");
	run(text("cd /images && max7219ctl image %s", arguments));
	return picture();
}

TEST(art_for_leds_shows_pixel_for_pixel)
{
	const char *ring = ".######|#......#|#.#..#.#|#......#|.######|";

	board_start("matrix");
	EXPECT_STREQ(ring, picture_of_file("ring.png"));
	EXPECT_STREQ(ring, picture_of_file("ring-enlarged.png"));
	EXPECT_STREQ("######|######|", picture_of_file("gauge.png"));
	EXPECT_STREQ("|.######|", picture_of_file("speck.png"));
}

TEST(detail_inside_a_colored_shape_shows)
{
	const char *face = "..####|.######|##.##.##|########|##.##.##|###..###|.######|..####|";

	board_start("matrix");
	EXPECT_STREQ(face, picture_of_file("face.ppm"));
	EXPECT_STREQ(face, picture_of_file("face.png"));
	EXPECT_STREQ(face, picture_of_file("face-smooth.png"));
	EXPECT_STREQ(face, picture_of_file("face-on-white.jpg"));
	EXPECT_STREQ(ICON, picture_of_file("button.png"));
}

TEST(an_animation_moves_even_if_only_its_colors_do)
{
	board_start("matrix");
	EXPECT_STREQ("|.###.##|.######|.#....#|", picture_of_file("shaft.gif"));
	EXPECT_EQ(0x5e, latch_at(read_history() - 2)->glow[LEFT_CHIP][1]);
}

TEST(the_lighter_half_of_a_photo_is_lit)
{
	board_start("matrix");
	EXPECT_STREQ(repeat("................################|", 8), picture_of_file("photo.jpg"));
}

TEST(the_user_may_name_the_background)
{
	board_start("matrix");
	EXPECT_STREQ("......##|......##|", picture_of_file("--background white gauge.png"));
	EXPECT_STREQ(".#######|########|########|", picture_of_file("--b transparent speck.png"));
	EXPECT_STREQ(ICON, picture_of_file("--background '#204060' large-color.png"));
	run("echo P1 2 1 10 | max7219ctl image --background black");
	EXPECT_STREQ(".#|", picture());
	EXPECT_TRUE(refuses("max7219ctl image --background mauve", 2, "black, white, transparent"));
}

TEST(a_jpeg_stands_upright)
{
	unsigned int orientation;

	board_start("matrix");
	for (orientation = 1; orientation <= 8; orientation++)
		EXPECT_STREQ(ICON, picture_of_file(text("turned-%u.jpg", orientation)));
}

/* Shows a BMP of 4 x 2 pixels. What follows the usual header is @masks_or_palette, then @data. */
static const char *picture_of_bmp(int depth, int compression, const uint32_t masks_or_palette[3],
				  const char *data, size_t size)
{
	const uint32_t header[] = { 0, 0, 14 + 40 + 12, 40, 4, 2, 1 | depth << 16, compression,
				    0, 0, 0, 0, 0 };
	FILE *file = fopen("/tmp/made.bmp", "w");

	fputs("BM", file);
	fwrite(header, sizeof(header), 1, file);
	fwrite(masks_or_palette, 4, 3, file);
	fwrite(data, size, 1, file);
	fclose(file);

	return picture_of_file("/tmp/made.bmp");
}

TEST(bmp_may_have_runs_masks_or_the_oldest_header)
{
	static const uint32_t palette[] = { 0, 0xffffff, 0xff0000 };
	static const uint32_t masks[] = { 0xf800, 0x7e0, 0x1f };

	board_start("matrix");
	EXPECT_STREQ(ICON, picture_of_file("os2.bmp"));
	EXPECT_STREQ("#.#|###|",
		     picture_of_bmp(8, 1, palette, "\3\1\1\0\0\0\0\3\1\0\2\0\1\0\0\1", 16));
	EXPECT_STREQ("..##|#.#|", picture_of_bmp(4, 2, palette, "\4\20\0\0\0\2\2\0\2\22\0\1", 12));
	EXPECT_STREQ("...#|#.#|", picture_of_bmp(16, 3, masks,
						 "\37\0\0\0\340\7\0\0\0\0\0\0\0\0\0\370", 16));
}

/* Two frames of one pixel each, without any delay, on a canvas of three. */
TEST(the_tiles_of_a_gif_make_one_picture)
{
	board_start("matrix");
	run("printf 'GIF89a\\3\\0\\1\\0\\200\\0\\0\\0\\0\\0\\377\\0\\0"
	    ",\\0\\0\\0\\0\\1\\0\\1\\0\\0\\2\\2L\\1\\0"
	    ",\\2\\0\\0\\0\\1\\0\\1\\0\\0\\2\\2L\\1\\0;' | max7219ctl image");
	EXPECT_STREQ("#.#|", picture());
	EXPECT_EQ(1, count("latches"));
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
		{ "echo '<?xml?> <svg/>'", "SVG, which must be converted" },
		{ "printf RIFF1234WEBPVP8", "convert FILE -coalesce gif:- | max7219ctl image" },
		{ "printf '\\0\\0\\1\\0\\1\\0'", "this is ICO" },
		{ "printf 'GIF89a\\1\\0\\1\\0\\0\\0\\0,\\0\\0\\0\\0\\0\\0\\1\\0\\0;'",
		  "a frame without any width" },
		{ "printf 'GIF89a\\1\\0\\1\\0\\0\\0\\0,\\0\\0\\0\\0\\1\\0\\1\\0\\0\\13..'",
		  "over 8 bits for a color" },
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

LONG_TEST(no_file_takes_more_memory_than_the_limit, 300)
{
	struct rusage usage;

	board_start("matrix");
	EXPECT_TRUE(refuses("max7219ctl image /images/surplus.png", 1, "may take 300 MiB"));
	getrusage(RUSAGE_CHILDREN, &usage);
	EXPECT_LT(usage.ru_maxrss, 300 * 1024);
}

static const char *show_within(unsigned int mib, const char *file, int *status)
{
	return shell(text("ulimit -v %u; max7219ctl image /images/%s", mib * 1024, file), status);
}

LONG_TEST(a_lack_of_memory_is_not_called_damage, 300)
{
	static const char * const files[] = { "good.png", "good.jpg" };
	unsigned int i, mib, least = 4;
	const char *said;
	int status;

	board_start("matrix");
	do {
		show_within(++least, "icon.pbm", &status);
	} while (status);

	for (i = 0; i < ARRAY_SIZE(files); i++) {
		for (mib = least, status = 1; status && mib < least + 30; mib++) {
			said = show_within(mib, files[i], &status);
			EXPECT_TRUE(!status || strstr(said, "not enough memory"))
				TH_LOG("%s in %u MiB: %s", files[i], mib, said);
		}
		EXPECT_EQ(0, status);
		EXPECT_GT(mib, least + 4);
	}
}

TEST_HARNESS_MAIN
