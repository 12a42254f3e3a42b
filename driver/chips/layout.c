// SPDX-License-Identifier: GPL-2.0
/* Turns a frame into the digit registers of each chip. */

#include <linux/bitrev.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "layout.h"

/*
 * On an FC-16 module, DIG0 drives the top row of pixels and bit 7 the leftmost
 * column. Every other wiring is described by what must be done to a picture so
 * that it can be sent as if to an FC-16. Mirroring comes before transposing.
 */
static const struct wiring {
	const char *name;
	bool transposed;
	bool mirror_x;
	bool mirror_y;
} wirings[] = {
	{ "fc16" },
	{ "generic",   .transposed = true, .mirror_y = true },
	{ "parola",    .mirror_x = true },
	{ "icstation", .mirror_x = true, .mirror_y = true },
	{ "dr0cr0rr0", .transposed = true },
	{ "dr0cr0rr1", .transposed = true, .mirror_x = true },
	{ "dr0cr1rr0", .transposed = true, .mirror_y = true },
	{ "dr0cr1rr1", .transposed = true, .mirror_x = true, .mirror_y = true },
	{ "dr1cr0rr0" },
	{ "dr1cr0rr1", .mirror_y = true },
	{ "dr1cr1rr0", .mirror_x = true },
	{ "dr1cr1rr1", .mirror_x = true, .mirror_y = true },
};

/* In Arduino sketches, from which people copy them, the names end like this. */
#define ARDUINO_SUFFIX "_HW"

/* Returns the number of the wiring called @name, in any letter case, or -EINVAL. */
int max7219_wiring_find(const char *name)
{
	size_t len = strcspn(name, "_");
	unsigned int i;

	if (name[len] && strcasecmp(name + len, ARDUINO_SUFFIX))
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(wirings); i++)
		if (strlen(wirings[i].name) == len && !strncasecmp(wirings[i].name, name, len))
			return i;

	return -EINVAL;
}

const char *max7219_wiring_name(unsigned int wiring)
{
	return wirings[wiring].name;
}

/* Swaps rows and columns: bit b of byte k trades places with bit k of byte b. */
static void transpose(u8 digs[MAX7219_NUM_DIGS])
{
	u64 square = 0;
	unsigned int i;

	for (i = 0; i < MAX7219_NUM_DIGS; i++)
		square |= (u64)digs[i] << 8 * i;

	/* The mask keeps bit i of each byte. The multiplication moves all eight to the top byte. */
	for (i = 0; i < MAX7219_NUM_DIGS; i++)
		digs[i] = (square >> i & 0x0101010101010101ULL) * 0x0102040810204080ULL >> 56;
}

static void map_digits(const struct max7219_layout *layout, const u8 *digits,
		       u8 digs[MAX7219_NUM_DIGS])
{
	unsigned int i;

	for (i = 0; i < layout->digits; i++)
		digs[max7219_layout_dig(layout, i)] = digits[i];

	if (layout->common_anode)
		transpose(digs);
}

/* @top is the module's top row of pixels in the frame. Its rows are @stride bytes apart. */
static void map_pixels(const struct wiring *wiring, const u8 *top, unsigned int stride,
		       bool upside_down, u8 digs[MAX7219_NUM_DIGS])
{
	bool mirror_x = wiring->mirror_x != upside_down;
	bool mirror_y = wiring->mirror_y != upside_down;
	unsigned int y;

	for (y = 0; y < MAX7219_MODULE_PIXELS; y++) {
		unsigned int dig = mirror_y ? MAX7219_MODULE_PIXELS - 1 - y : y;
		u8 pixels = top[y * stride];

		digs[dig] = mirror_x ? bitrev8(pixels) : pixels;
	}

	if (wiring->transposed)
		transpose(digs);
}

/**
 * max7219_layout_map_module() - find the registers that show one module's part of a frame
 * @layout: how the display is built
 * @frame: the whole picture
 * @module: the number of the module, in reading order
 * @digs: receives the digit registers. Those of digits that are not fitted stay as they are.
 *
 * Return: the number of the module's chip.
 */
unsigned int max7219_layout_map_module(const struct max7219_layout *layout, const u8 *frame,
				       unsigned int module, u8 digs[MAX7219_NUM_DIGS])
{
	unsigned int per_row = layout->chips / layout->rows;
	unsigned int row = module / per_row, from_left = module % per_row;
	unsigned int chain_row = layout->rotation ? layout->rows - 1 - row : row;
	bool upside_down = !!layout->rotation != (layout->serpentine && chain_row % 2);
	bool starts_on_left = layout->chain_reversed != upside_down;

	if (layout->matrix)
		map_pixels(&wirings[layout->wiring],
			   frame + row * per_row * MAX7219_MODULE_PIXELS + from_left, per_row,
			   upside_down, digs);
	else
		map_digits(layout, frame + module * layout->digits, digs);

	return chain_row * per_row + (starts_on_left ? from_left : per_row - 1 - from_left);
}
