/* SPDX-License-Identifier: GPL-2.0 */
/* Unicode has codes for letters in a style, such as bold, and for Arabic letters within a word. */
#ifndef MAX7219_LETTER_FORMS_H
#define MAX7219_LETTER_FORMS_H

#include <linux/bitops.h>
#include <linux/kconfig.h>
#include <linux/types.h>

/* The sides of a character, as it is seen. */
#define MAX7219_LEFT_SIDE	BIT(0)
#define MAX7219_RIGHT_SIDE	BIT(1)
#define MAX7219_BOTH_SIDES	(MAX7219_LEFT_SIDE | MAX7219_RIGHT_SIDE)

/* The stroke that stretches an Arabic word. No character below it joins its neighbours. */
#define MAX7219_TATWEEL		0x640

#if IS_ENABLED(CONFIG_MAX7219_UNICODE)
/* Returns the plain letter or digit for a styled one, or 0. A flag is two such letters. */
u32 max7219_unstyled_form(u32 code);
/* Returns the sides on which @code, as a form of an Arabic letter, joins its neighbours. */
unsigned int max7219_arabic_joins(u32 code);
#else
static inline u32 max7219_unstyled_form(u32 code)
{
	return 0;
}

static inline unsigned int max7219_arabic_joins(u32 code)
{
	return 0;
}
#endif

#endif
