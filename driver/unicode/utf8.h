/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Turns bytes into Unicode characters, and back. Bytes that are not valid UTF-8
 * are read as Windows-1252, which is what old editors and programs write.
 */
#ifndef MAX7219_UTF8_H
#define MAX7219_UTF8_H

#include <linux/types.h>

/* The most bytes that one character takes. */
#define MAX7219_UTF8_MAX 4

/* The bytes received so far of a character that is not yet complete. */
struct max7219_utf8 {
	u8 bytes[MAX7219_UTF8_MAX];
	u8 len;
};

/* Both return how many characters they have put in @codes. */
unsigned int max7219_utf8_feed(struct max7219_utf8 *utf8, u8 byte, u32 codes[MAX7219_UTF8_MAX]);
unsigned int max7219_utf8_flush(struct max7219_utf8 *utf8, u32 codes[MAX7219_UTF8_MAX]);

int max7219_utf8_decode(const u8 *bytes, size_t size, u32 *code);
unsigned int max7219_utf8_encode(u32 code, char bytes[MAX7219_UTF8_MAX]);

#endif
