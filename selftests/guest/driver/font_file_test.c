// SPDX-License-Identifier: GPL-2.0
/* Tests fonts that are loaded from files. */

#include "../helpers/test.h"

#include <sched.h>

#include "../helpers/font_maker.h"
#include "../helpers/picture.h"

static struct font_file small_font(void)
{
	return make_font(6, 3, GLYPHS("中Ω=..#.#|...#|", " =", "1=..#|", "7=.###|", ":=||.#|",
				      "x\376e\314\201=#|", "中=######|", "e=.##|"));
}

static void use_font(struct font_file file)
{
	install_font("test", file);
	set("font", "test\n");
}

TEST(glyphs_are_trimmed_and_spaced)
{
	board_start("matrix");
	use_font(small_font());
	EXPECT_STREQ("test 4", text("%s %s", get("font"), get("num_chars")));
	EXPECT_STREQ("#.#.#.#.#|.#...#|", picture_of("中Ωx"));
	EXPECT_STREQ("#...#|", picture_of("x x"));

	EXPECT_STREQ(".#..###..#|", picture_of("171"));
	EXPECT_STREQ(".#....###||....#|", picture_of("1:7"));
	EXPECT_STREQ(".#....###|", picture_of("1 7"));
}

TEST(what_the_file_lacks_comes_from_the_normal_font)
{
	const char *normal;

	board_start("matrix");
	normal = picture_of("\e[LG111;Aé\1😀");
	use_font(small_font());
	EXPECT_STREQ(normal, picture());

	/* Neither has this letter, and the file has its simpler form. */
	EXPECT_STREQ("##|", picture_of("ẹ"));
}

TEST(bits_past_the_width_are_not_pixels)
{
	struct font_file font = make_font(8, 1, GLYPHS("a=.#.....#|"));

	board_start("matrix");
	font.header->width = 5;
	use_font(font);
	EXPECT_STREQ("#.#|", picture_of("aa"));
}

TEST(the_largest_glyph_works_at_any_column)
{
	const char *edges = text("#%s#|", repeat(".", 30));

	board_start("tower");
	use_font(make_font(32, 32, GLYPHS(text("a=%s%s#|", edges, repeat("|", 30)), "b=#|")));
	EXPECT_STREQ(text("%s%s#|", edges, repeat("|", 30)), picture_of("a"));
	EXPECT_EQ(-ERANGE, try_set("message", "a\nb"));
	set("digits", "b");
	EXPECT_STREQ(text("%s#|", repeat(".", 31)), picture());

	scroll("once", "10", "0");
	put("\fbab");
	wait_for_passes(1);
	EXPECT_STREQ(text("%s#.#|", repeat(".", 29)), picture());
}

TEST(glyphs_hang_from_the_top_of_their_row)
{
	board_start("tower");
	use_font(make_font(9, 9, GLYPHS("a=#.......#|")));
	EXPECT_STREQ(text("#.......#|%s#.......#|||..........####|", repeat("|", 15)),
		     picture_of("a\na-"));

	board_start("matrix");
	EXPECT_EQ(-ERANGE, try_set("font", "test"));
}

TEST(the_normal_font_stands_on_the_baseline_of_the_file)
{
	const char *normal;

	board_start("square");
	normal = picture_of("Eg");
	use_font(make_font(3, 16, GLYPHS("H=||||||||||#.#|###|#.#|", "J=|||||||||||#|#|#|#|",
					 "I=||||||||||#|#|#|")));
	EXPECT_STREQ(text("||||||%s", normal), picture_of("Eg"));

	/* No pixel is lost for that. Here E has room to move down by a row, and g has none. */
	normal = picture_of("\e[LFg");
	use_font(make_font(3, 8, GLYPHS("H=|||||#.#|###|#.#|")));
	EXPECT_STREQ(normal, picture_of("g"));
	EXPECT_STREQ("|####|#|#|###|#|#|####|", picture_of("E"));

	/* Neither letter has room to move up by four rows, so both stay. */
	normal = picture_of("\e[LFlo");
	use_font(make_font(3, 8, GLYPHS("H=#.#|###|#.#|")));
	EXPECT_STREQ(normal, picture_of("lo"));
}

TEST(a_glyph_without_pixels_is_missing_unless_it_is_a_space)
{
	const char *normal;

	board_start("matrix");
	normal = picture_of("ü7");
	use_font(make_font(8, 8, GLYPHS("ü=", "7=", " =", "\u3000=", "a=#|", "0=#|")));
	EXPECT_STREQ(normal, picture_of("ü7"));
	EXPECT_STREQ("#....#....#|", picture_of("a a\u3000a"));
}

TEST(boxes_blocks_and_arabic_forms_keep_their_width_and_touch)
{
	board_start("matrix");
	use_font(make_font(4, 1, GLYPHS("│=.#|", "─=####|", "▐=..##|", "a=.#|",
					"\ufe90=.###|", "\ufe92=####|",
					"\ufe91=##|", "\ufe8f=.#|")));
	EXPECT_STREQ("#..#..####..##.#|", picture_of("a│─▐a"));
	EXPECT_STREQ(".#########...#|", picture_of("\ufe90\ufe92\ufe91\ufe8f"));
}

/* Unifont has glyphs of 8 and of 16 pixels, and so all are padded to 16. */
TEST(they_touch_in_a_font_that_also_has_wider_glyphs)
{
	board_start("matrix");
	use_font(make_font(8, 1, GLYPHS("│=.#|", "─=####|", "漢=########|", "\ufe90=.###|",
					"\ufe92=####|", "\ufe91=##|")));
	EXPECT_STREQ("####.#..####|", picture_of("─│─"));
	EXPECT_STREQ("#########.#####|", picture_of("\ufe90\ufe92\ufe91\ufe90\ufe91"));
}

TEST(lam_alef_is_a_ligature_or_else_its_two_letters)
{
	board_start("matrix");
	use_font(make_font(2, 2, GLYPHS("\ufefc=##|##|", "\ufeb3=|##|")));
	EXPECT_STREQ("##|####|", picture_of("\ufefc\ufeb3"));

	use_font(make_font(2, 2, GLYPHS("\ufe8e=#|##|", "\ufee0=.#|##|", "\ufeb3=|##|")));
	EXPECT_STREQ("#..#|######|", picture_of("\ufefc\ufeb3"));
}

/* Returns whether the driver refuses @font, logs @cause, and keeps the font that it has. */
static bool is_refused(struct font_file font, const char *cause)
{
	install_font("bad", font);
	driver_log();

	return try_set("font", "bad") == -EINVAL && strstr(driver_log(), cause) &&
	       !strcmp(get("font"), "test") && !strcmp(picture(), "#.#|.#|");
}

TEST(a_bad_header_is_refused_with_the_cause)
{
	static const struct {
		unsigned int field;
		uint32_t value;
		const char *cause;
	} faults[] = {
		{ 0, 0x10020436, "not in the format PSF 2" }, { 1, 1, "unknown version" },
		{ 2, 31, "impossible size" }, { 2, 0xffffffff, "impossible size" },
		{ 3, 0, "no Unicode table" }, { 4, 0, "number of glyphs" },
		{ 4, 65537, "number of glyphs" }, { 4, 65536, "glyphs are cut short" },
		{ 5, 4, "size of a glyph" }, { 6, 0, "height" }, { 6, 33, "height" },
		{ 7, 0, "width" }, { 7, 33, "width" },
	};
	unsigned int i;

	board_start("matrix");
	use_font(small_font());
	put("中");
	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		struct font_file font = small_font();

		((uint32_t *)font.header)[faults[i].field] = faults[i].value;
		EXPECT_TRUE(is_refused(font, faults[i].cause))
			TH_LOG("%s", faults[i].cause);
	}
}

TEST(a_file_that_is_damaged_or_too_large_is_refused_with_the_cause)
{
	struct font_file font = small_font(), huge = { { calloc(1, (8 << 20) + 1) }, 8 << 20 };

	board_start("matrix");
	use_font(font);
	put("中");
	EXPECT_TRUE(is_refused((struct font_file) { { font.bytes }, 0 }, "empty"));
	EXPECT_TRUE(is_refused((struct font_file) { { font.bytes }, 31 }, "header is cut short"));
	EXPECT_TRUE(is_refused((struct font_file) { { font.bytes }, font.size - 1 },
			       "table is cut short"));
	EXPECT_TRUE(is_refused(make_font(8, 8, GLYPHS("\355\240\200=")), "not valid UTF-8"));
	EXPECT_TRUE(is_refused(make_font(8, 8, GLYPHS("\200=")), "not valid UTF-8"));

	memcpy(huge.bytes, font.bytes, font.size);
	use_font(huge);
	huge.size++;
	EXPECT_TRUE(is_refused(huge, "larger than 8 MiB"));
}

static long vmalloc_kib(void)
{
	return atol(strstr(read_text("/proc/meminfo"), "VmallocUsed:") + strlen("VmallocUsed:"));
}

LONG_TEST(the_most_glyphs_take_about_the_files_size, 120)
{
	static const char *glyphs[65536 + 1];
	struct font_file font;
	long before, size_kib;
	unsigned int i;

	for (i = 0; i < 65536; i++)
		glyphs[i] = text("%s=%s", numbered_character(i), i == 65535 ? "#.#|" : "#|");
	font = make_font(32, 24, glyphs);
	size_kib = font.size / 1024;

	board_start("wall");
	before = vmalloc_kib();
	use_font(font);
	EXPECT_STREQ("#.#.#|",
		     picture_of(text("%s%s", numbered_character(0), numbered_character(65535))));
	EXPECT_GT(vmalloc_kib(), before + size_kib * 9 / 10);
	EXPECT_LT(vmalloc_kib(), before + size_kib * 11 / 10);

	put("\e[LF");
	EXPECT_LT(vmalloc_kib(), before + size_kib / 10);
}

static int choose_the_test_font(int unused)
{
	return try_set("font", "test");
}

static bool is_asleep(pid_t pid)
{
	return strchr("SD", strrchr(read_text(text("/proc/%d/stat", pid)), ')')[2]);
}

/* A lease on the file holds up whoever reads it, and so all the writers are there at once. */
LONG_TEST(many_writers_take_the_memory_of_one, 300)
{
	pid_t writers[70];
	unsigned int i;
	long before;
	int fd;

	board_start("matrix");
	install_font("test", small_font());
	signal(SIGIO, SIG_IGN);
	fd = must_open("/lib/firmware/max7219/test.psf", O_RDONLY);
	ASSERT_EQ(0, fcntl(fd, F_SETLEASE, F_WRLCK));

	before = vmalloc_kib();
	for (i = 0; i < ARRAY_SIZE(writers); i++) {
		writers[i] = spawn(choose_the_test_font, 0);
		while (!is_asleep(writers[i]))
			sched_yield();
	}
	EXPECT_LT(vmalloc_kib(), before + 16 * 1024);

	ASSERT_EQ(0, fcntl(fd, F_SETLEASE, F_UNLCK));
	for (i = 0; i < ARRAY_SIZE(writers); i++)
		EXPECT_EQ(0, reap(writers[i]));
}

static unsigned int count_misses(void)
{
	int status;

	return atoi(shell("dmesg | grep -c 'Direct firmware load'", &status));
}

TEST(missing_names_do_not_flood_the_log)
{
	unsigned long long start_ns = monotonic_ns(), periods;
	unsigned int i, before = count_misses();

	board_start("matrix");
	for (i = 0; i < 100; i++)
		EXPECT_EQ(-ENOENT, try_set("font", text("missing%u", i)));

	/* Four are allowed in each ten seconds. */
	periods = (monotonic_ns() - start_ns) / 10000000000 + 2;
	EXPECT_LE(count_misses() - before, 4 * periods);

	install_font("missing99", small_font());
	EXPECT_EQ(0, try_set("font", "missing99"));
	unlink("/lib/firmware/max7219/missing99.psf");
}

TEST(the_device_tree_may_name_a_file)
{
	driver_log();
	board_start("font_file");
	EXPECT_STREQ("normal", get("font"));
	EXPECT_TRUE(strstr(driver_log(), "maxim,font: cannot use \"at-boot\""));

	install_font("at-boot", small_font());
	board_start("font_file");
	EXPECT_STREQ("#.#|.#|", picture_of("中"));
	unlink("/lib/firmware/max7219/at-boot.psf");
}

static int bind_the_board(int unused)
{
	return -board_bind();
}

/* The driver's open() of a file that someone has a lease on waits until that is given up. */
TEST(the_chips_are_set_up_before_a_file_is_looked_for)
{
	pid_t probe;
	int fd;

	install_font("at-boot", small_font());
	board_prepare("font_file");
	chips_upset(0, DISPLAY_TEST, 1);
	signal(SIGIO, SIG_IGN);
	fd = must_open("/lib/firmware/max7219/at-boot.psf", O_RDONLY);
	ASSERT_EQ(0, fcntl(fd, F_SETLEASE, F_WRLCK));

	probe = spawn(bind_the_board, 0);
	wait_for_count("latches", 1 + REFRESH_LATCHES);
	EXPECT_STREQ("00", registers(DISPLAY_TEST));
	EXPECT_FALSE(exists(DEVICE));

	ASSERT_EQ(0, fcntl(fd, F_SETLEASE, F_UNLCK));
	EXPECT_EQ(0, reap(probe));
	EXPECT_STREQ("at-boot", get("font"));
	unlink("/lib/firmware/max7219/at-boot.psf");
}

static int keep_changing_the_font(int unused)
{
	static const char * const fonts[] = { "test", "large", "test", "test", "narrow" };
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret; i++)
		ret = try_set("font", fonts[i % ARRAY_SIZE(fonts)]);

	return ret != -ENODEV && ret != -ENOENT;
}

LONG_TEST(the_font_may_change_during_scrolling_and_unbind, 120)
{
	unsigned int round;
	pid_t changer;
	int fd;

	install_font("test", small_font());
	for (round = 0; round < 4; round++) {
		board_start("square");
		scroll("loop", "10", "0");
		set("scroll_restart", round % 2 ? "never" : "auto");
		fd = must_open(DEVICE, O_WRONLY);
		put(repeat("中1 7x", 20));

		changer = spawn(keep_changing_the_font, 0);
		wait_for_count("latches", 100 + 7 * round);
		ASSERT_EQ(0, board_unbind());
		EXPECT_EQ(0, reap(changer));
		EXPECT_EQ(-ENODEV, write_fd(fd, "\e[LF", 4));
		close(fd);
	}
}

TEST_HARNESS_MAIN
