// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes the reader of font files, and the drawing of text in the fonts that it takes.
 *
 * Few random files have a header that fits the rest of them. So each input is tried
 * as it is, and again with a header that is made from its first three bytes.
 */

#include <endian.h>

#include "fuzz.h"

#define TEXT "0 1:2 Az\1é中😀\302\240\u07ff\uffff\U0010ffff wide enough to scroll\n9"

static void try_font(const u8 *bytes, size_t size)
{
	const struct max7219_layout layout = { .chips = 10, .rows = 5, .matrix = true };
	struct max7219_display *display = host_display_new(layout);

	host_font_file = bytes;
	host_font_file_size = size;
	if (!max7219_display_write_font(display, "file")) {
		host_display_write(display, TEXT, sizeof(TEXT));
		let_time_pass(display, 40);

		/* The table is at the end, so this is likely to be text that the font has. */
		host_display_write(display, bytes + size - 32, 32);
		let_time_pass(display, 8);
	}

	host_display_free(display);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	u32 width, height, header[8];
	u8 *file;

	try_font(data, size);
	if (size < 3)
		return 0;

	width = 1 + data[0] % 32;
	height = 1 + data[1] % 32;
	header[0] = htole32(0x864ab572);
	header[1] = 0;
	header[2] = htole32(sizeof(header));
	header[3] = htole32(1);
	header[4] = htole32(1 + data[2] % 16);
	header[5] = htole32((width + 7) / 8 * height);
	header[6] = htole32(height);
	header[7] = htole32(width);

	file = malloc(sizeof(header) + size - 3);
	memcpy(file, header, sizeof(header));
	memcpy(file + sizeof(header), data + 3, size - 3);
	try_font(file, sizeof(header) + size - 3);
	free(file);
	return 0;
}
