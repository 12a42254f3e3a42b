/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to Unicode, and from Unicode to what a font is likely to have. */
#ifndef MAX7219_CHARSET_H
#define MAX7219_CHARSET_H

#include <linux/types.h>

#define MAX7219_UTF8_MAX	4
#define MAX7219_EURO_SIGN	0x20ac
#define MAX7219_DEGREE_SIGN	0xb0

/* A character that is half received. */
struct max7219_utf8 {
	u8 bytes[MAX7219_UTF8_MAX];
	u8 len;
};

/* Both return how many characters they have put in @codes. */
unsigned int max7219_utf8_feed(struct max7219_utf8 *utf8, u8 byte, u32 codes[MAX7219_UTF8_MAX]);
unsigned int max7219_utf8_flush(struct max7219_utf8 *utf8, u32 codes[MAX7219_UTF8_MAX]);

unsigned int max7219_utf8_encode(u32 code, char bytes[MAX7219_UTF8_MAX]);

bool max7219_is_zero_width(u32 code);
u32 max7219_compose(u32 letter, u32 mark);
u8 max7219_ascii_form(u32 code);

#endif
