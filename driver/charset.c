// SPDX-License-Identifier: GPL-2.0

#include <linux/kernel.h>
#include <linux/string.h>

#include "charset.h"

#define UNASSIGNED	0xfffd
#define FIRST_ACCENTED	0xc0
#define ROW		64

/* Bytes 0x80 to 0x9f; the others are their own code points. */
static const u16 windows_1252[] = {
	0x20ac, UNASSIGNED, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, UNASSIGNED, 0x017d, UNASSIGNED,
	UNASSIGNED, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, UNASSIGNED, 0x017e, 0x0178,
};

/* The rest of Latin-1, then Latin Extended-A. The two blanks are no letters. */
static const char base_letters[][ROW + 1] = {
	"AAAAAAACEEEEIIIIDNOOOOO OUUUUYPsaaaaaaaceeeeiiiidnooooo ouuuuypy",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL",
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
};

/* The accent on each letter of the first row. */
static const char accents[] =
	"`'^~:o ,`'^:`'^: ~`'^~:  `'^:'  `'^~:o ,`'^:`'^: ~`'^~:  `'^:' :";

/* The same signs for the combining marks from U+0300 on. */
static const char marks[] = "`'^~    : o                            ,";

static u32 from_windows_1252(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

/* How many bytes the character has that starts with @byte; 0 if none does. */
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

static bool continues(const struct max7219_utf8 *utf8, u8 byte)
{
	if (!sequence_length(utf8->bytes[0]) || byte < 0x80 || byte > 0xbf)
		return false;

	/* The second byte gives away overlong forms, surrogates and what is past U+10FFFF. */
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

/* Gives up on a half-received character, and reads its bytes as Windows-1252. */
unsigned int max7219_utf8_flush(struct max7219_utf8 *utf8, u32 codes[MAX7219_UTF8_MAX])
{
	unsigned int count;

	for (count = 0; count < utf8->len; count++)
		codes[count] = from_windows_1252(utf8->bytes[count]);

	utf8->len = 0;
	return count;
}

unsigned int max7219_utf8_feed(struct max7219_utf8 *utf8, u8 byte, u32 codes[MAX7219_UTF8_MAX])
{
	unsigned int count = 0, i;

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

/* utf32_to_utf8() would tie the module to CONFIG_NLS. */
unsigned int max7219_utf8_encode(u32 code, char bytes[MAX7219_UTF8_MAX])
{
	unsigned int len = 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000), i;

	for (i = len - 1; i; i--, code >>= 6)
		bytes[i] = 0x80 | (code & 0x3f);
	bytes[0] = len == 1 ? code : 0xff00 >> len | code;

	return len;
}

/* The Latin-1 letter that macOS writes as @letter and @mark, or else @letter. */
u32 max7219_compose(u32 letter, u32 mark)
{
	unsigned int i;

	mark -= 0x300;
	if (mark >= strlen(marks) || marks[mark] == ' ')
		return letter;

	for (i = 0; accents[i]; i++)
		if (accents[i] == marks[mark] && base_letters[0][i] == letter)
			return FIRST_ACCENTED + i;

	return letter;
}

/* The ASCII character that can stand for @code, or 0. */
u8 max7219_ascii_form(u32 code)
{
	switch (code) {
	case ' ' ... '~':
		return code;
	case 0xa0:
	case 0x2000 ... 0x200a:
	case 0x202f:
	case 0x205f:
	case 0x3000:
		return ' ';
	case 0xad:
	case 0x2010 ... 0x2015:
	case 0x2212:
		return '-';
	case 0x2018 ... 0x201b:
		return '\'';
	case 0x201c ... 0x201f:
		return '"';
	case 0xaa:
		return 'a';
	case 0xb5:
		return 'u';
	case 0xba:
		return 'o';
	case FIRST_ACCENTED ... 0x17f:
		code = base_letters[(code - FIRST_ACCENTED) / ROW][code % ROW];
		return code == ' ' ? 0 : code;
	default:
		return 0;
	}
}
