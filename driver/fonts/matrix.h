/* SPDX-License-Identifier: GPL-2.0 */
/* The half of a font that serves matrices. seg7.h has the half for digits. */
#ifndef MAX7219_MATRIX_H
#define MAX7219_MATRIX_H

#include <linux/kconfig.h>
#include <linux/types.h>

#include "font.h"

#if IS_ENABLED(CONFIG_MAX7219_MATRIX_TEXT)
unsigned int max7219_matrix_place(const struct max7219_font *font, u32 cell, int x, u8 *canvas,
				  int width);
bool max7219_matrix_cells_touch(const struct max7219_font *font, u32 left, u32 right);
u32 max7219_matrix_shown_for(const struct max7219_font *font, u32 cell);
#else
/* Without the option, a line on a matrix never has a character that these could be asked for. */
static inline unsigned int max7219_matrix_place(const struct max7219_font *font, u32 cell, int x,
						u8 *canvas, int width)
{
	return 1;
}

static inline bool max7219_matrix_cells_touch(const struct max7219_font *font, u32 left, u32 right)
{
	return false;
}

static inline u32 max7219_matrix_shown_for(const struct max7219_font *font, u32 cell)
{
	return cell;
}
#endif

#endif
