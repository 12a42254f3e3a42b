// SPDX-License-Identifier: GPL-2.0
/* The ASCII forms of accented letters, typographic punctuation and special spaces. */

#include <linux/build_bug.h>

#include "ascii.h"

#define FIRST_ACCENTED	0xc0	/* À */
#define LAST_ACCENTED	0x17f	/* ſ, which ends Latin Extended-A */

/* The plain letter for each of the characters beside it. A blank means that there is none. */
static const char plain_letters[] =
	"AAAAAAACEEEEIIII"	/* ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ */
	"DNOOOOO OUUUUYPs"	/* ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß */
	"aaaaaaaceeeeiiii"	/* àáâãäåæçèéêëìíîï */
	"dnooooo ouuuuypy"	/* ðñòóôõö÷øùúûüýþÿ */
	"AaAaAaCcCcCcCcDd"	/* ĀāĂăĄąĆćĈĉĊċČčĎď */
	"DdEeEeEeEeEeGgGg"	/* ĐđĒēĔĕĖėĘęĚěĜĝĞğ */
	"GgGgHhHhIiIiIiIi"	/* ĠġĢģĤĥĦħĨĩĪīĬĭĮį */
	"IiIiJjKkkLlLlLlL"	/* İıĲĳĴĵĶķĸĹĺĻļĽľĿ */
	"lLlNnNnNnnNnOoOo"	/* ŀŁłŃńŅņŇňŉŊŋŌōŎŏ */
	"OoOoRrRrRrSsSsSs"	/* ŐőŒœŔŕŖŗŘřŚśŜŝŞş */
	"SsTtTtTtUuUuUuUu"	/* ŠšŢţŤťŦŧŨũŪūŬŭŮů */
	"UuUuWwYyYZzZzZzs";	/* ŰűŲųŴŵŶŷŸŹźŻżŽžſ */

static_assert(sizeof(plain_letters) - 1 == LAST_ACCENTED - FIRST_ACCENTED + 1);

/* Returns the ASCII character that can stand for one outside ASCII, or 0 if there is none. */
u8 max7219_ascii_stand_in(u32 code)
{
	switch (code) {
	case 0xa0:		/* no-break space */
	case 0x2000 ... 0x200a:	/* spaces of various widths */
	case 0x202f:		/* narrow no-break space */
	case 0x205f:		/* mathematical space */
	case 0x3000:		/* ideographic space */
		return ' ';
	case 0xad:		/* soft hyphen */
	case 0x2010 ... 0x2015:	/* hyphens and dashes */
	case 0x2212:		/* minus sign */
		return '-';
	case 0x2018 ... 0x201b:	/* ‘ ’ ‚ ‛ */
		return '\'';
	case 0x201c ... 0x201f:	/* “ ” „ ‟ */
		return '"';
	case 0xaa:		/* ª */
		return 'a';
	case 0xb5:		/* µ */
		return 'u';
	case 0xba:		/* º */
		return 'o';
	case FIRST_ACCENTED ... LAST_ACCENTED:
		code = plain_letters[code - FIRST_ACCENTED];
		return code == ' ' ? 0 : code;
	default:
		return 0;
	}
}
