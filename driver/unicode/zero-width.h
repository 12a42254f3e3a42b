/* SPDX-License-Identifier: GPL-2.0 */
/* Characters that have no width of their own, such as an accent that follows its letter. */
#ifndef MAX7219_ZERO_WIDTH_H
#define MAX7219_ZERO_WIDTH_H

#include <linux/kconfig.h>
#include <linux/types.h>

#if IS_ENABLED(CONFIG_MAX7219_UNICODE)
bool max7219_is_zero_width(u32 code);
#else
/* These are the common accents, the joiners and marks of direction, and the byte-order mark. */
static inline bool max7219_is_zero_width(u32 code)
{
	return (code >= 0x300 && code <= 0x36f) || (code >= 0x200b && code <= 0x200f) ||
	       code == 0xfeff;
}
#endif

#endif
