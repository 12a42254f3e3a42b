// SPDX-License-Identifier: GPL-2.0

#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "layout.h"

/* Untouched, a module's rows go to the DIG lines and its leftmost pixel to bit 7. */
static const struct max7219_wiring wirings[] = {
	{ "dr0cr0rr0", .transposed = true },
	{ "dr0cr0rr1", .transposed = true, .mirror_x = true },
	{ "dr0cr1rr0", .transposed = true, .mirror_y = true },
	{ "generic",   .transposed = true, .mirror_y = true },
	{ "dr0cr1rr1", .transposed = true, .mirror_x = true, .mirror_y = true },
	{ "dr1cr0rr0" },
	{ "fc16" },
	{ "dr1cr0rr1", .mirror_y = true },
	{ "dr1cr1rr0", .mirror_x = true },
	{ "parola",    .mirror_x = true },
	{ "dr1cr1rr1", .mirror_x = true, .mirror_y = true },
	{ "icstation", .mirror_x = true, .mirror_y = true },
};

const struct max7219_wiring *max7219_wiring_find(const char *name, size_t len)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wirings); i++)
		if (strlen(wirings[i].name) == len && !strncasecmp(wirings[i].name, name, len))
			return &wirings[i];

	return NULL;
}

/* Bit b of line k trades places with bit k of line b. */
static void transpose(u8 lines[MAX7219_DIGITS])
{
	u64 square = 0;
	unsigned int i;

	for (i = 0; i < MAX7219_DIGITS; i++)
		square |= (u64)lines[i] << 8 * i;

	/* The product gathers the lowest bit of each byte in its top byte. */
	for (i = 0; i < MAX7219_DIGITS; i++)
		lines[i] = (square >> i & 0x0101010101010101ULL) * 0x0102040810204080ULL >> 56;
}

static void place_digits(const struct max7219_layout *layout, const u8 *digits,
			 u8 lines[MAX7219_DIGITS])
{
	unsigned int i;

	for (i = 0; i < layout->digits; i++)
		lines[max7219_layout_line(layout, i)] = digits[i];

	if (layout->common_anode)
		transpose(lines);
}

static void place_pixels(const struct max7219_wiring *wiring, const u8 *top, unsigned int stride,
			 bool upside_down, u8 lines[MAX7219_DIGITS])
{
	bool mirror_x = wiring->mirror_x != upside_down;
	bool mirror_y = wiring->mirror_y != upside_down;
	unsigned int y;

	for (y = 0; y < MAX7219_TILE; y++) {
		u8 pixels = top[y * stride];

		lines[mirror_y ? MAX7219_TILE - 1 - y : y] = mirror_x ? bitrev8(pixels) : pixels;
	}

	if (wiring->transposed)
		transpose(lines);
}

/**
 * max7219_layout_place() - find a module's part of the frame, and its chip
 * @layout: how the display is built
 * @frame: the picture
 * @module: which module, in reading order
 * @lines: the digit registers; those of digits that are not fitted stay as they are
 *
 * Return: the module's place in the chain.
 */
unsigned int max7219_layout_place(const struct max7219_layout *layout, const u8 *frame,
				  unsigned int module, u8 lines[MAX7219_DIGITS])
{
	unsigned int columns = layout->chips / layout->rows;
	unsigned int row = module / columns, column = module % columns;
	unsigned int chain_row = layout->rotation ? layout->rows - 1 - row : row;
	bool upside_down = !!layout->rotation != (layout->serpentine && chain_row % 2);
	bool from_left = layout->chain_reversed != upside_down;

	if (layout->matrix)
		place_pixels(layout->wiring, frame + row * columns * MAX7219_TILE + column,
			     columns, upside_down, lines);
	else
		place_digits(layout, frame + module * layout->digits, lines);

	return chain_row * columns + (from_left ? column : columns - 1 - column);
}
