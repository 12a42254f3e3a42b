/* SPDX-License-Identifier: GPL-2.0 */
/* Finds an ASCII character to show in place of one that a font lacks. */
#ifndef MAX7219_ASCII_H
#define MAX7219_ASCII_H

#include <linux/types.h>

u8 max7219_ascii_stand_in(u32 code);

/* Returns @code if it is printable ASCII, or else a character that can stand for it, or else 0. */
static inline u8 max7219_ascii_form(u32 code)
{
	return code >= ' ' && code <= '~' ? code : max7219_ascii_stand_in(code);
}

#endif
