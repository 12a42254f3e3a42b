// SPDX-License-Identifier: GPL-2.0
/* A UTF-8 decoder that takes one byte at a time, and an encoder. */

#include <linux/errno.h>
#include <linux/nls.h>

#include "utf8.h"

/* Windows-1252 is Latin-1 but for the bytes 0x80 to 0x9f. Five of those mean nothing. */
static const wchar_t windows_1252[] =
	L"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";

static u32 from_windows_1252(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

/* Returns the length of the multi-byte character that @byte starts, or 0 if it starts none. */
static unsigned int sequence_length(u8 byte)
{
	switch (byte) {
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

/* Whether @byte may come next in the character that @utf8 has begun. */
static bool continues(const struct max7219_utf8 *utf8, u8 byte)
{
	if (!sequence_length(utf8->bytes[0]) || byte < 0x80 || byte > 0xbf)
		return false;

	/*
	 * After these four first bytes, UTF-8 restricts the second. That rules out
	 * encodings that are longer than needed, surrogates, and codes past U+10FFFF.
	 */
	switch (utf8->bytes[utf8->len - 1]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

/* Gives up on an incomplete character, and reads its bytes as Windows-1252. */
unsigned int max7219_utf8_flush(struct max7219_utf8 *utf8, u32 codes[MAX7219_UTF8_MAX])
{
	unsigned int count;

	for (count = 0; count < utf8->len; count++)
		codes[count] = from_windows_1252(utf8->bytes[count]);

	utf8->len = 0;
	return count;
}

/* Takes the next byte of a stream. */
unsigned int max7219_utf8_feed(struct max7219_utf8 *utf8, u8 byte, u32 codes[MAX7219_UTF8_MAX])
{
	unsigned int count = 0, i;

	/* ASCII needs none of the checks below. */
	if (byte < 0x80 && !utf8->len) {
		codes[0] = byte;
		return 1;
	}

	if (utf8->len && !continues(utf8, byte))
		count = max7219_utf8_flush(utf8, codes);

	if (!utf8->len && !sequence_length(byte)) {
		codes[count] = from_windows_1252(byte);
		return count + 1;
	}

	utf8->bytes[utf8->len++] = byte;
	if (utf8->len < sequence_length(utf8->bytes[0]))
		return count;

	codes[0] = utf8->bytes[0] & 0x7f >> utf8->len;
	for (i = 1; i < utf8->len; i++)
		codes[0] = codes[0] << 6 | (utf8->bytes[i] & 0x3f);

	utf8->len = 0;
	return 1;
}

/* Reads one character, which must be valid UTF-8. Returns its length, or -EILSEQ. */
int max7219_utf8_decode(const u8 *bytes, size_t size, u32 *code)
{
	struct max7219_utf8 utf8 = { };
	u32 codes[MAX7219_UTF8_MAX];
	unsigned int len;

	for (len = 0; len < size; len++) {
		if (len ? !continues(&utf8, bytes[len]) :
			  bytes[0] >= 0x80 && !sequence_length(bytes[0]))
			break;

		if (max7219_utf8_feed(&utf8, bytes[len], codes)) {
			*code = codes[0];
			return len + 1;
		}
	}

	return -EILSEQ;
}

/* Returns the number of bytes. The kernel's utf32_to_utf8() would make the module need NLS. */
unsigned int max7219_utf8_encode(u32 code, char bytes[MAX7219_UTF8_MAX])
{
	unsigned int len = 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000), i;

	for (i = len - 1; i; i--, code >>= 6)
		bytes[i] = 0x80 | (code & 0x3f);
	bytes[0] = len == 1 ? code : 0xff00 >> len | code;

	return len;
}
