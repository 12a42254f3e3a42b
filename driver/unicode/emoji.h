/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver knows about emoji. */
#ifndef MAX7219_EMOJI_H
#define MAX7219_EMOJI_H

#include <linux/kconfig.h>
#include <linux/types.h>

/* Between two emoji, this makes one of them. */
#define MAX7219_ZERO_WIDTH_JOINER 0x200d

/* Whether @code is a little picture, unlike the signs of mathematics or of box drawing. */
static inline bool max7219_is_pictograph(u32 code)
{
	switch (code) {
	case 0x2194 ... 0x21aa:		/* arrows */
	case 0x231a ... 0x231b:		/* watch and hourglass */
	case 0x23cf ... 0x23fa:		/* the keys of a player */
	case 0x25a0 ... 0x27bf:		/* shapes, symbols and dingbats */
	case 0x2b00 ... 0x2bff:
	case 0x1f000 ... 0x1faff:
		return true;
	default:
		return code == 0x2139 || code == 0x2328 || code == 0x24c2 || code == 0x2934 ||
		       code == 0x2935 || code == 0x3030 || code == 0x303d || code == 0x3297 ||
		       code == 0x3299;
	}
}

#if IS_ENABLED(CONFIG_MAX7219_UNICODE)
bool max7219_is_emoji(u32 code);
/* Returns a character that means nearly the same and has a built-in glyph, or 0. */
u32 max7219_similar_symbol(u32 code);
#else
static inline bool max7219_is_emoji(u32 code)
{
	return false;
}

static inline u32 max7219_similar_symbol(u32 code)
{
	return 0;
}
#endif

#endif
