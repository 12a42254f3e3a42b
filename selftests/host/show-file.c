// SPDX-License-Identifier: GPL-2.0
/* Puts a file through the driver's parser, and prints the text and the pixels of four rows. */

#include <err.h>

#include "display.h"

int main(void)
{
	const struct max7219_layout layout = { .chips = 64, .rows = 4, .matrix = true };
	struct max7219_display *display = host_display_new(layout);
	char bytes[PAGE_SIZE];
	size_t i;

	errno = -host_display_write(display, bytes, fread(bytes, 1, sizeof(bytes), stdin));
	if (errno)
		err(1, "write");

	fwrite(bytes, 1, max7219_display_read_message(display, bytes, sizeof(bytes)), stdout);
	for (i = 0; i < max7219_layout_frame_size(&layout); i++)
		printf("%02x", display->state.content.frame[i]);
	putchar('\n');

	host_display_free(display);
	return 0;
}
