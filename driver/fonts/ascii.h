/* SPDX-License-Identifier: GPL-2.0 */
/* Finds an ASCII character to show in place of one that a font lacks. */
#ifndef MAX7219_ASCII_H
#define MAX7219_ASCII_H

#include <linux/types.h>

u8 max7219_ascii_form(u32 code);

#endif
