// SPDX-License-Identifier: GPL-2.0

#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset.h"
#include "seg7.h"

#define DEGREE_SEGMENTS	0x63
#define PLACEHOLDER	'_'

/*
 *  aaa		Where the kernel's alphabet makes a letter look like a digit
 * f   b	or like another letter, and seven segments can do better.
 *  ggg		I, O, S and Z stay as 1, 0, 5 and 2, which is how people
 * e   c	expect them and what Code B can show.
 *  ddd
 */
static const struct {
	const char *characters;
	const char *segments;
} redrawn[] = {
	{ "B", "cdefg" },
	{ "D", "bcdeg" },
	{ "G", "acdef" },
	{ "J", "bcde" },
	{ "Kk", "acefg" },
	{ "M", "abdf" },
	{ "m", "aceg" },
	{ "Q", "abcfg" },
	{ "R", "abef" },
	{ "V", "bcdf" },
	{ "Ww", "bdfg" },
	{ "Xx", "adg" },
	{ "Y", "bcdfg" },
	{ "?", "abeg" },
};

/* What the chip's decoder shows for the values 0 to 15: 0-9 - E H L P blank. */
static const u8 code_b[] = {
	0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70,
	0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0x00,
};

void max7219_seg7_default_map(struct seg7_conversion_map *map)
{
	static const SEG7_DEFAULT_MAP(kernel_map);
	unsigned int i;

	*map = kernel_map;

	for (i = 0; i < ARRAY_SIZE(redrawn); i++) {
		const char *c;
		u8 bits = 0;

		for (c = redrawn[i].segments; *c; c++)
			bits |= 1 << (BIT_SEG7_A + *c - 'a');
		for (c = redrawn[i].characters; *c; c++)
			map->table[(u8)*c] = bits;
	}
}

u8 max7219_seg7_segments(const struct seg7_conversion_map *map, u32 code)
{
	u8 bits;

	if (max7219_is_point(code))
		return MAX7219_SEG_POINT;
	if (code == MAX7219_DEGREE_SIGN)
		return DEGREE_SEGMENTS;

	/* The kernel has segment A in bit 0. Its spare bit 7 is our point. */
	bits = map->table[max7219_ascii_form(code) ?: PLACEHOLDER];
	return bitrev8(bits) >> 1 | (bits & MAX7219_SEG_POINT);
}

/* The value that the decoder shows as @segments; a blank if there is none. */
u8 max7219_seg7_to_code_b(u8 segments)
{
	const u8 *found = memchr(code_b, segments & ~MAX7219_SEG_POINT, sizeof(code_b));

	return (segments & MAX7219_SEG_POINT) | (found ? found - code_b : MAX7219_CODE_B_BLANK);
}
