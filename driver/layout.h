/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where each LED of the picture is wired. Modules are numbered in reading order,
 * chips from the host.
 */
#ifndef MAX7219_LAYOUT_H
#define MAX7219_LAYOUT_H

#include <linux/types.h>

#include "registers.h"

#define MAX7219_MAX_CHIPS	256
#define MAX7219_MAX_ROWS	32
#define MAX7219_MAX_FRAME	(MAX7219_MAX_CHIPS * MAX7219_DIGITS)

/* The side of a matrix module, in pixels. */
#define MAX7219_TILE		8

struct max7219_wiring {
	const char *name;
	bool transposed;
	bool mirror_x;
	bool mirror_y;
};

/* The device-tree properties of the same names. */
struct max7219_layout {
	unsigned int chips;
	unsigned int rows;
	bool matrix;
	bool chain_reversed;

	unsigned int digits;
	bool digits_reversed;
	bool common_anode;

	const struct max7219_wiring *wiring;
	bool serpentine;
	unsigned int rotation;
};

const struct max7219_wiring *max7219_wiring_find(const char *name, size_t len);

/* In digits or in pixels. */
static inline unsigned int max7219_layout_width(const struct max7219_layout *layout)
{
	return layout->chips / layout->rows * (layout->matrix ? MAX7219_TILE : layout->digits);
}

/* A frame has a byte for each digit, or is the body of a P4 PBM. */
static inline size_t max7219_layout_frame_size(const struct max7219_layout *layout)
{
	return layout->chips * (layout->matrix ? MAX7219_TILE : layout->digits);
}

/* The DIG line of a module's digit, counted from the left. */
static inline unsigned int max7219_layout_line(const struct max7219_layout *layout,
					       unsigned int digit)
{
	return layout->digits_reversed ? digit : layout->digits - 1 - digit;
}

unsigned int max7219_layout_place(const struct max7219_layout *layout, const u8 *frame,
				  unsigned int module, u8 lines[MAX7219_DIGITS]);

#endif
