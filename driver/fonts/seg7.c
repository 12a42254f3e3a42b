// SPDX-License-Identifier: GPL-2.0
/* The 7-segment alphabet, and Code B, which is the alphabet built into the chip. */

#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "ascii.h"
#include "seg7.h"

#define DEGREE_SIGN	0xb0
#define DEGREE_SEGMENTS	0x63
#define PLACEHOLDER	'_'

/*
 *  aaa		The alphabet is the kernel's, except for these characters. In the
 * f   b	kernel's, they look like a digit or like another letter, although
 *  ggg		seven segments can do better. I, O, S and Z still look like 1, 0,
 * e   c	5 and 2: people expect that, and Code B can show them.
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

/* The segments that Code B lights for each of its values. */
static const u8 code_b[] = {
	0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70,	/* 0 1 2 3 4 5 6 7 */
	0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0x00,	/* 8 9 - E H L P blank */
};

static const SEG7_DEFAULT_MAP(kernel_map);

void max7219_seg7_default_map(struct seg7_conversion_map *map)
{
	unsigned int i;

	*map = kernel_map;
	map->table['.'] = MAX7219_SEG_POINT;
	map->table[','] = MAX7219_SEG_POINT;
	map->table[':'] = MAX7219_SEG_POINT;

	for (i = 0; i < ARRAY_SIZE(redrawn); i++) {
		const char *c;
		u8 bits = 0;

		for (c = redrawn[i].segments; *c; c++)
			bits |= 1 << (BIT_SEG7_A + *c - 'a');
		for (c = redrawn[i].characters; *c; c++)
			map->table[(u8)*c] = bits;
	}
}

/*
 * Programs often start from the kernel's own map. That has no bit for the point,
 * and makes do with other segments for '.', ',' and ':'. Such a map is known by
 * its entry for '.'. In it, those of the three that are unchanged mean the point.
 */
static bool is_makeshift_point(const struct seg7_conversion_map *map, u32 code)
{
	return max7219_is_point(code) && map->table['.'] == kernel_map.table['.'] &&
	       map->table[code] == kernel_map.table[code];
}

/* Returns the segments that show the character @code. */
u8 max7219_seg7_segments(const struct seg7_conversion_map *map, u32 code)
{
	u8 ascii, bits;

	if (is_makeshift_point(map, code))
		return MAX7219_SEG_POINT;
	if (code == DEGREE_SIGN)
		return DEGREE_SEGMENTS;

	ascii = max7219_ascii_form(code);
	bits = map->table[ascii ? ascii : PLACEHOLDER];

	/*
	 * A map has the segments A to G in bits 0 to 6, the reverse of the chip's
	 * order. The kernel leaves bit 7 unused, and this driver has the point there.
	 */
	return bitrev8(bits) >> 1 | (bits & MAX7219_SEG_POINT);
}

/* Returns the value that Code B shows as @segments, or its blank if it has no such value. */
u8 max7219_seg7_to_code_b(u8 segments)
{
	const u8 *found = memchr(code_b, segments & ~MAX7219_SEG_POINT, sizeof(code_b));

	return (segments & MAX7219_SEG_POINT) | (found ? found - code_b : MAX7219_CODE_B_BLANK);
}
