/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver knows about emoji. */
#ifndef MAX7219_EMOJI_H
#define MAX7219_EMOJI_H

#include <linux/kconfig.h>
#include <linux/types.h>

/* Between two emoji, this makes one of them. */
#define MAX7219_ZERO_WIDTH_JOINER 0x200d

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
