// SPDX-License-Identifier: GPL-2.0
/* Tests every command of max7219ctl except setup, which has setup_test.c. */

#include "test.h"

#include <time.h>

#define START	"7e 30 6d 79 33 5b 5f 70"
#define END	"6d 79 33 5b 5f 70 7f 7b"

static char *run(const char *command)
{
	int status;
	char *output = shell(command, &status);

	if (status)
		fail("%s: status %d: %s", command, status, output);

	return output;
}

static bool refuses(const char *command, int expected_status, const char *words)
{
	int status;
	const char *output = shell(command, &status);

	if (status == expected_status && strstr(output, words))
		return true;

	printf("# %s: status %d: %s\n", command, status, output);
	fflush(stdout);
	return false;
}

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
	EXPECT_TRUE(refuses("max7219ctl status", 1, "is the overlay loaded?"));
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

TEST(text_lets_each_line_be_read)
{
	board_start("plain");
	scroll("loop", "10", "20");
	run("printf '0123456789\\n1\\n0123456789\\n0123456789\\n2' | max7219ctl text");
	EXPECT_TRUE(glowed_in_order(PICTURES(START, END, "30", START, END, START, END, "6d")));

	set("scroll_mode", "once");
	run("max7219ctl text --wait 0123456789");
	EXPECT_STREQ(END, lit());

	set("scroll_pause_ms", "60000");
	run("max7219ctl text 01234 56789");
	EXPECT_STREQ("01234 56789", get("message"));
}

TEST(text_takes_words_that_start_with_a_dash)
{
	static const struct sample lines[] = {
		{ "text -3.5", "-3.5" }, { "text -.5 -1 - 2", "-.5 -1 - 2" },
		{ "text --.-", "--.-" },
		{ "-d max7219 text -7 --wait", "-7" }, { "text -- -d -- 1", "-d -- 1" },
		{ "text 1 -d max7219 -2", "1 -2" },
	};
	unsigned int i;

	board_start("plain");
	scroll("loop", "0", "0");
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		run(text("max7219ctl %s", lines[i].written));
		EXPECT_STREQ(lines[i].expected, get("message"));
	}
}

TEST(blank_lines_clear_the_display_except_at_the_end)
{
	static const char * const endings[] = {
		"\\n\\n", "\\r\\n \\t\\r\\n\\r\\n\\032", "\\n\\302\\240\\n\\033[0m",
	};
	unsigned int i;

	board_start("plain");
	set("scroll_pause_ms", "60000");
	for (i = 0; i < ARRAY_SIZE(endings); i++) {
		run(text("printf '%u%s' >/tmp/text; max7219ctl text </tmp/text", i, endings[i]));
		EXPECT_STREQ(text("%u", i), get("message"));
	}

	run("echo | max7219ctl text");
	EXPECT_STREQ("", lit());

	set("scroll_pause_ms", "0");
	chips_clear();
	run("printf '1\\n\\n2\\n\\n' | max7219ctl text");
	EXPECT_TRUE(glowed_in_order(PICTURES("30", "", "6d")));
	EXPECT_STREQ("6d", lit());
}

TEST(a_blank_line_from_a_running_program_clears_at_once)
{
	FILE *ticker;

	board_start("plain");
	set("scroll_pause_ms", "0");
	ticker = popen("max7219ctl text", "w");
	must_write_fd(fileno(ticker), "1\n", 2);
	wait_for_lit("30");
	must_write_fd(fileno(ticker), "\n", 1);
	wait_for_lit("");

	EXPECT_EQ(0, pclose(ticker));
	EXPECT_STREQ("30", lit());
}

TEST(wait_always_plays_the_line_from_its_start)
{
	static const char * const modes[] = { "once", "once", "loop", "loop", "bounce" };
	unsigned int i;

	board_start("plain");
	set("scroll_restart", "never");
	put("8");
	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		scroll(modes[i], "10", "0");
		chips_clear();
		run("max7219ctl text --wait 0123456789");
		EXPECT_TRUE(glowed_in_order(PICTURES("", START, END)))
			TH_LOG("in mode %s", modes[i]);
	}
}

TEST(text_reads_files_of_any_origin)
{
	static const char * const files[] = {
		"8\\r1\\302\\260\\r", "\\357\\273\\2778\\r\\n1\\302\\260\\r\\n", "8\\n1\\260",
		"\\377\\3768\\000\\r\\000\\n\\0001\\000\\260\\000\\r\\000\\n\\000",
		"\\376\\377\\0008\\000\\n\\0001\\000\\260", "8\\000\\n\\0001\\000\\260\\000",
	};
	unsigned int i;

	board_start("plain");
	set("scroll_pause_ms", "0");
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		chips_clear();
		run(text("printf '%s' | max7219ctl text", files[i]));
		EXPECT_TRUE(glowed_in_order(PICTURES("7f", "30 63")));
		EXPECT_STREQ("1°", get("message"));
	}

	run("printf '\\377\\376\\075\\330\\000\\336\\075\\3301\\000' | max7219ctl text");
	EXPECT_STREQ("😀\ufffd1", get("message"));

	/* A line that is too long is shown in parts, and no character is cut in two. */
	set("scroll_step_ms", "0");
	run(text("echo 1%s | max7219ctl text", repeat("€", 1365)));
	EXPECT_STREQ("€€", get("message") + strlen(get("message")) - 6);
	EXPECT_EQ(0, strlen(get("message")) % 3);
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
