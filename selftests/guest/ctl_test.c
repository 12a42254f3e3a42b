// SPDX-License-Identifier: GPL-2.0
/* Tests every command of max7219ctl except text and setup, which have suites of their own. */

#include "test.h"

#include <time.h>

#include "commands.h"
#include "font_maker.h"

TEST(help_and_mistakes)
{
	unbind_all();
	EXPECT_TRUE(strstr(run("max7219ctl --help"), "image [--scroll]"));
	EXPECT_TRUE(strstr(run("max7219ctl --version"), "max7219ctl 1."));
	EXPECT_TRUE(refuses("max7219ctl", 2, "--help"));
	EXPECT_TRUE(refuses("max7219ctl dance", 2, "no command \"dance\""));
	EXPECT_TRUE(refuses("max7219ctl text --invert 1", 2, "text has no --invert"));
	EXPECT_TRUE(refuses("max7219ctl text -x", 2, "put -- before"));
	EXPECT_TRUE(refuses("max7219ctl clock a b", 2, "too many"));
	EXPECT_TRUE(refuses("max7219ctl image --fps nan", 2, "--fps must be"));
	EXPECT_TRUE(refuses("max7219ctl font", 2, "add FILE"));
	EXPECT_TRUE(refuses("max7219ctl font list --size 8", 2, "add FILE"));
	EXPECT_TRUE(refuses("max7219ctl font add --size 33 x", 2, "--size must be"));
	EXPECT_TRUE(refuses("max7219ctl status", 1, "is the overlay loaded?"));
	EXPECT_TRUE(refuses("max7219ctl image --s", 1, "is the overlay loaded?"));
}

TEST(status_and_the_choice_of_display)
{
	board_prepare("labelled");
	ASSERT_EQ(0, board_bind());
	run("max7219ctl text -- -1");
	EXPECT_STREQ("01 30", lit());

	chips_fit("sim2", 1, 7219);
	ASSERT_EQ(0, bind_device("platform", "max7219", "gpio-second"));
	run("max7219ctl text 2; max7219ctl -d Front_door-2 text %s");
	EXPECT_STREQ("6d", lit());
	EXPECT_TRUE(strstr(run("max7219ctl status"),
			   "/dev/max7219: 7-segment, 1 chip, 8 x 1 digits\n"
			   "  message          2\n  enable           1\n"));
	EXPECT_TRUE(strstr(run("max7219ctl status -d /dev/max7219-Front_door-2"),
			   "message          %s"));
	EXPECT_TRUE(refuses("max7219ctl -d back text 1", 1, "no display \"back\""));
}

static int write_as_nobody(int unused)
{
	return setuid(65534) || !refuses("max7219ctl text 1", 1, "use sudo, or join the group");
}

TEST(a_user_without_rights_is_told_what_to_do)
{
	board_start("plain");
	EXPECT_EQ(0, reap(spawn(write_as_nobody, 0)));
}

TEST(show_draws_what_glows)
{
	const char *picture;

	board_start("one_digit");
	put("2.\n");
	picture = run("max7219ctl show");
	EXPECT_STREQ(" ━━   \n   ┃  \n ━━   \n┃     \n ━━ ● ", picture);
	EXPECT_STREQ("P4\n6 5\n\x60\x10\x60\x80\x68", run("max7219ctl show --pbm"));

	set("decode", "1");
	EXPECT_STREQ(picture, run("max7219ctl show"));
	set("enable", "0");
	EXPECT_STREQ("", run("max7219ctl show | tr -d ' \n'"));
	set("test", "1");
	EXPECT_TRUE(strstr(run("max7219ctl show"), "┃  ┃"));
}

TEST(show_knows_of_invert)
{
	board_start("matrix");
	set("invert", "1");
	EXPECT_STREQ(text("P4\n32 8\n%s", repeat("\xff", 32)), run("max7219ctl show --pbm"));
}

TEST(watch_draws_each_change)
{
	FILE *watch;
	char image[12];

	board_start("one_digit");
	watch = popen("max7219ctl show --watch --pbm 2>/dev/null", "r");
	ASSERT_EQ(1, fread(image, sizeof(image), 1, watch));
	put("-");
	ASSERT_EQ(1, fread(image, sizeof(image), 1, watch));
	EXPECT_STREQ("00 00 60 00 00", hex(image + 7, 5));

	ASSERT_EQ(0, board_unbind());
	EXPECT_EQ(1, WEXITSTATUS(pclose(watch)));
}

TEST(status_and_show_know_zones_and_leds)
{
	const char *status;

	board_start("zones");
	status = run("max7219ctl status -d clock");
	EXPECT_TRUE(strstr(status, "digits\n  zone             chips 4 to 4 of "));
	EXPECT_TRUE(strstr(status, "\n  digit_lines      5 4 3 2 1 0\n"));
	EXPECT_TRUE(strstr(status, " disk is dark, on chip 3, DIG5, bit 2\n"));
	EXPECT_TRUE(strstr(status, " red:power is lit, on chip 3, DIG0, bit 7"));

	put("1234");
	status = run("max7219ctl show");
	EXPECT_TRUE(strstr(status, "\n[ ] disk  [*] red:power"));
	EXPECT_FALSE(strstr(run("max7219ctl show -d clock"), "disk"));

	set("digit_lines", "1 0 3 2");
	set("decode", "0x03");
	EXPECT_STREQ(status, run("max7219ctl show"));
}

static bool clock_has_reached(const void *time)
{
	const char *message = get("message");

	return strlen(message) == 8 && message[2] == '.' && strcmp(message, time) >= 0;
}

TEST(the_clock_ticks_on_the_second)
{
	struct timespec start = { 86400 + 3600 + 120 + 3, 500000000 }, monotonic;
	long long phase_ns = 1000000000;
	unsigned int i, latches;
	pid_t clock;

	board_start("plain");
	clock = start_shell("exec max7219ctl clock");
	wait_for_count("latches", 1);
	EXPECT_EQ(strlen("00:00:00"), strlen(get("message")));
	stop(clock);

	ASSERT_EQ(0, clock_settime(CLOCK_REALTIME, &start));
	clock_gettime(CLOCK_MONOTONIC, &monotonic);
	clock = start_shell("exec max7219ctl clock %H.%M.%S");
	wait_until(clock_has_reached, "01.02.05");
	chips_clear();
	wait_for_count("latches", 4);
	stop(clock);
	EXPECT_EQ(0, strncmp("7e b0 7e ed", lit(), 11));

	/*
	 * The program was started half-way through a second, yet must tick at the start
	 * of one. A busy host can only delay a tick, so judge by the tick that came
	 * earliest in its second.
	 */
	latches = read_history();
	for (i = 0; i < latches; i++) {
		long long ns = (latch_at(i)->ns - monotonic.tv_nsec + start.tv_nsec) % 1000000000;

		phase_ns = ns < phase_ns ? ns : phase_ns;
	}
	EXPECT_LT(phase_ns, 400000000);
}

TEST(the_clock_leaves_out_seconds_that_do_not_fit_its_font)
{
	static const char * const fonts[][3] = {
		{ "banner", "tall", "00:00:00" }, { "banner", "large", "00:00" },
		{ "matrix", "narrow", "00:00:00" }, { "matrix", "normal", "00:00" },
	};
	unsigned int i;
	pid_t clock;

	for (i = 0; i < ARRAY_SIZE(fonts); i++) {
		board_start(fonts[i][0]);
		set("font", fonts[i][1]);
		clock = start_shell("exec max7219ctl clock");
		wait_for_count("latches", 1);
		EXPECT_EQ(strlen(fonts[i][2]), strlen(get("message")));
		stop(clock);
	}
}

/* Version 1 of PSF, two pixels high. Glyph 1 is "é" and "ж", and also a sequence. */
#define PSF1	"{ printf '\\66\\4\\2\\2\\0\\0\\140\\220'; head -c 508 /dev/zero; " \
		"printf '\\377\\377\\351\\0\\66\\4\\376\\377e\\0\\1\\3\\377\\377'; " \
		"head -c 508 /dev/zero | tr '\\0' '\\377'; }"

TEST(fonts_are_added_listed_and_removed)
{
	board_start("matrix");
	run(PSF1 " | gzip >'/tmp/My font.v1.psf.gz'");
	EXPECT_TRUE(strstr(run("max7219ctl font add /tmp/My*.gz"), "2 characters, 2 pixels high"));
	EXPECT_TRUE(strstr(run("max7219ctl font list"),
			   "My_font_v1                2 pixels high, 2 glyphs"));

	set("font", "My_font_v1");
	EXPECT_STREQ(text("63 00 00 00 94 80 00 00%s", repeat(" 00", 24)), drawn("éж\n"));

	run("max7219ctl font remove My_font_v1");
	EXPECT_EQ(-ENOENT, try_set("font", "My_font_v1"));
	EXPECT_TRUE(refuses("max7219ctl font remove My_font_v1", 1, "no font \"My_font_v1\""));
}

/* In version 2 of PSF, the character U+FFFF is not the end of a glyph, as it is in version 1. */
TEST(a_noncharacter_does_not_shift_the_other_glyphs)
{
	board_start("matrix");
	install_font("source", make_font(8, 1, GLYPHS("\357\277\277=#|", "a=##|", "b=###|")));
	run("max7219ctl font add --name copy /lib/firmware/max7219/source.psf");
	set("font", "copy");
	EXPECT_STREQ(text("dc%s", repeat(" 00", 31)), drawn("ab\n"));
}

#define BDF_GLYPH(code) "STARTCHAR c\nENCODING " #code "\nBBX 2 1 0 0\nBITMAP\nC0\nENDCHAR\n"

TEST(the_soft_hyphen_is_left_to_the_driver)
{
	run("printf 'STARTFONT 2.1\nFONT f\nSIZE 1 75 75\nFONTBOUNDINGBOX 2 1 0 0\n"
	    "STARTPROPERTIES 2\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n"
	    "ENDPROPERTIES\nCHARS 3\n" BDF_GLYPH(97) BDF_GLYPH(98) BDF_GLYPH(173) "ENDFONT\n' "
	    ">/tmp/hyphen.bdf");
	EXPECT_TRUE(strstr(run("max7219ctl font add /tmp/hyphen.bdf"), ": 2 characters"));
}

TEST(a_font_that_cannot_be_added_is_refused_with_the_cause)
{
	static const struct sample commands[] = {
		{ "/nothing", "/nothing: No such file" }, { "/tmp/text", "not a font" },
		{ "/tmp/cut.psf", "cut short" }, { "/tmp/cut.gz", "unexpected end of file" },
		{ "--size 8 /tmp/good.psf", "2 pixels high, and cannot be scaled" },
	};
	unsigned int i;

	run(PSF1 " >/tmp/good.psf; head -c 600 /tmp/good.psf >/tmp/cut.psf; echo Hi >/tmp/text");
	run("gzip </tmp/good.psf | head -c 30 >/tmp/cut.gz");
	run("max7219ctl font add --name kept /tmp/good.psf");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		EXPECT_TRUE(refuses(text("max7219ctl font add --name kept %s", commands[i].written),
				    1, commands[i].expected));
	EXPECT_TRUE(refuses("max7219ctl font add --name Tall /tmp/good.psf", 2, "built-in"));
	EXPECT_TRUE(refuses("max7219ctl font remove ../kept", 2, "letters, digits"));

	run("max7219ctl font list | grep '^kept .* 2 glyphs' && max7219ctl font remove kept");
}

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

TEST(bad_images_are_refused_with_the_cause)
{
	static const struct sample images[] = {
		{ "", "empty" }, { "P6 1 1 255 abc", "not a PBM" },
		{ "P4 8", "truncated in the header" },
		{ "P4 0 8 ", "no valid width" }, { "P4 99999999999999 1 ", "no valid width" },
		{ "P4 8 3 ab", "truncated in row 3 of 3" }, { "P1 2 1 12", "neither 0 nor 1" },
		{ "P4 33 8 ", "33 x 8 pixels is too large for a display of 32 x 8: use --scroll" },
		{ "P4 8 9 ", "crop or scale" },
	};
	unsigned int i;

	board_start("matrix");
	for (i = 0; i < ARRAY_SIZE(images); i++)
		EXPECT_TRUE(refuses(text("printf '%s' | max7219ctl image", images[i].written), 1,
				    images[i].expected));
	EXPECT_TRUE(refuses("max7219ctl image /nothing", 1, "/nothing: No such file"));
	EXPECT_EQ(0, count("latches"));

	board_start("plain");
	EXPECT_TRUE(refuses("max7219ctl image </dev/null", 1, "needs a matrix"));
}

TEST_HARNESS_MAIN
