// SPDX-License-Identifier: GPL-2.0
/* Tests the four tables that describe a home-made board. */

#include "../helpers/test.h"

#include "../helpers/mounting.h"

TEST(segments_and_digits_in_any_order)
{
	board_start("shuffled");
	EXPECT_STREQ("4 6", text("%s %s", get("width"), get("scan_limit")));
	EXPECT_STREQ("0 1 2 3 4 5 7 6", get("segment_bits"));
	EXPECT_STREQ("2 0 6 1", get("digit_lines"));

	put("1.7°-");
	EXPECT_STREQ("07 80 46 00 00 00 a3 00", chip_glow(0));
	EXPECT_STREQ("b0 70 63 01", frame_hex());

	set("segment_bits", " 6 5 4 3\t2 1 0 7\r\n");
	set("digit_lines", "7 6 5 4");
	EXPECT_STREQ("b0 70 63 01", lit());
}

TEST(a_chosen_scan_limit_stays)
{
	board_start("shuffled");
	set("digit_lines", "0 1 2 3");
	EXPECT_STREQ("03", registers(SCAN_LIMIT));
	set("scan_limit", "4");
	set("digit_lines", "7 6 5 4");
	EXPECT_STREQ("04", registers(SCAN_LIMIT));
}

TEST(common_anode_digits_in_any_order)
{
	board_start("anode");
	set("segment_bits", "0 1 2 3 4 5 6 7");
	set("digit_lines", "5 0 2");
	put("1-7");
	EXPECT_STREQ("04 24 24 00 00 00 01 00", chip_glow(0));
}

TEST(code_b_needs_the_usual_segments)
{
	board_start("shuffled");
	EXPECT_EQ(-EINVAL, try_set("decode", "1"));
	EXPECT_EQ(0, try_set("decode", "0"));

	set("segment_bits", "6 5 4 3 2 1 0 7");
	set("decode", "0x44");
	put("1234");
	EXPECT_STREQ("6d 33 30 00 00 00 79 00", chip_glow(0));
	EXPECT_STREQ("01 6d 03 33", frame_hex());
	EXPECT_EQ(-EINVAL, try_set("segment_bits", "0 1 2 3 4 5 6 7"));
	EXPECT_EQ(0, try_set("segment_bits", "6 5 4 3 2 1 0 7"));
}

TEST(a_snake_of_turned_modules_from_the_device_tree)
{
	const struct mounting mounting = {
		2, 2, wiring_named("fc16"), .order = (uint8_t[]) { 0, 1, 3, 2 },
		.turns = (uint8_t[]) { 0, 1, 2, 3 },
	};
	const char *picture;

	board_start("turned");
	picture = put_random_frame(&mounting);
	EXPECT_STREQ(picture, seen(&mounting));

	set("intensity", "1 2 3 4");
	EXPECT_STREQ("01 02 04 03", registers(INTENSITY));
}

TEST(every_wiring_with_every_turn)
{
	uint8_t order[] = { 4, 0, 5, 2, 1, 3 }, turns[] = { 0, 1, 2, 3, 3, 1 };
	unsigned int i;

	board_start("wall");
	set("module_order", "4 0 5 2 1 3");
	set("module_turns", "0 1 2 3 3 1");
	for (i = 0; i < 2 * WIRINGS; i++) {
		const struct mounting mounting = {
			2, 3, &wirings[i / 2], .rotated = i % 2, .order = order, .turns = turns,
		};
		const char *picture;

		set("wiring", mounting.wiring->name);
		set("rotation", mounting.rotated ? "180" : "0");
		picture = put_random_frame(&mounting);
		EXPECT_STREQ(picture, seen(&mounting));
	}
}

TEST(the_flags_fill_in_the_tables)
{
	board_start("square");
	EXPECT_STREQ("1 0 3 2", get("module_order"));
	set("chain_reversed", "1");
	set("serpentine", "1");
	EXPECT_STREQ("0 1 3 2|0 0 2 2", text("%s|%s", get("module_order"), get("module_turns")));

	set("module_order", "0 1 3 2");
	EXPECT_STREQ("1 1", text("%s %s", get("chain_reversed"), get("serpentine")));
	set("module_order", "3 1 0 2");
	EXPECT_STREQ("0 0", text("%s %s", get("chain_reversed"), get("serpentine")));
	set("chain_reversed", "0");
	EXPECT_STREQ("1 0 3 2", get("module_order"));
	EXPECT_FALSE(exists(SYSFS "segment_bits") || exists(SYSFS "digit_lines"));

	board_start("reversed");
	EXPECT_STREQ("0 1|0 1 2 3", text("%s|%s", get("module_order"), get("digit_lines")));
	set("digit_lines", "0 1 3 2");
	EXPECT_STREQ("0", get("digits_reversed"));
	EXPECT_FALSE(exists(SYSFS "module_turns"));
}

TEST(the_longest_chain_takes_a_whole_table)
{
	const char *list = "255";
	int chip;

	for (chip = 254; chip >= 0; chip--)
		list = text("%s %d", list, chip);

	board_start("largest");
	set("module_order", list);
	EXPECT_STREQ(list, get("module_order"));
}

static void check_refusals(struct __test_metadata *_metadata, const struct setting *values)
{
	for (; values->name; values++) {
		const char *before = get(values->name);

		EXPECT_EQ(-EINVAL, try_set(values->name, values->value))
			TH_LOG("%s: %s", values->name, values->value);
		EXPECT_STREQ(before, get(values->name));
	}

	EXPECT_EQ(0, count("latches"));
}

TEST(a_bad_list_changes_nothing)
{
	static const struct setting digits[] = {
		{ "segment_bits", "0 1 2 3 4 5 6" }, { "segment_bits", "0 1 2 3 4 5 6 6" },
		{ "segment_bits", "1 2 3 4 5 6 7 8" }, { "segment_bits", "\n" },
		{ "digit_lines", "0 1 2" }, { "digit_lines", "0 1 2 3 4" },
		{ "digit_lines", "0 1 2 8" }, { "digit_lines", "0 1 2 259" },
		{ "digit_lines", "0 1 1 2" }, { "digit_lines", "0,1,2,3" }, { }
	}, modules[] = {
		{ "module_order", "0 1 2 4" }, { "module_order", "0 1 2 2" },
		{ "module_order", "0" }, { "module_turns", "0 0 0 4" }, { "module_turns", "1" },
		{ "module_turns", "0 0 0 -1" }, { }
	};

	board_start("shuffled");
	check_refusals(_metadata, digits);
	board_start("turned");
	check_refusals(_metadata, modules);
}

TEST(a_bad_table_is_named_and_touches_no_pin)
{
	static const struct sample nodes[] = {
		{ "segments", "maxim,segment-bits must be the bytes 0 to 7" },
		{ "segment_cells", "maxim,segment-bits must be" },
		{ "same_line", "maxim,digit-lines must be 1 to 8 different bytes" },
		{ "no_lines", "maxim,digit-lines must be" },
		{ "nine_lines", "maxim,digit-lines must be" },
		{ "lines_and_digits", "maxim,digits must be absent beside maxim,digit-lines" },
		{ "order", "maxim,module-order must be a list of bytes with each" },
		{ "order_and_snake", "maxim,serpentine must be absent beside maxim,module-order" },
		{ "turns", "maxim,module-turns must be a byte from 0 to 3" },
		{ "seg7_turns", "maxim,module-turns must be absent" },
		{ "matrix_lines", "maxim,digit-lines must be absent" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(nodes); i++)
		EXPECT_TRUE(board_is_refused(nodes[i].written, nodes[i].expected));
}

TEST_HARNESS_MAIN
