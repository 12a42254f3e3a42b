/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Unicode can write "é" as one character, or as "e" and then a combining accent.
 * These functions go from either form to the other.
 */
#ifndef MAX7219_COMPOSITION_H
#define MAX7219_COMPOSITION_H

#include <linux/kconfig.h>
#include <linux/types.h>

#if IS_ENABLED(CONFIG_MAX7219_UNICODE)
u32 max7219_compose(u32 letter, u32 mark);
u32 max7219_decompose(u32 code, u32 *mark);
#else
static inline u32 max7219_compose(u32 letter, u32 mark)
{
	return 0;
}

static inline u32 max7219_decompose(u32 code, u32 *mark)
{
	*mark = 0;
	return 0;
}
#endif

#endif
