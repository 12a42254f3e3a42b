// SPDX-License-Identifier: GPL-2.0
/* Puts a file through the driver's parser, and prints the text and the pixels of four rows. */

#include <err.h>

#include "../../driver/message.h"
#include "model_display.h"

int main(void)
{
	struct max7219_state *state =
		display_new((struct max7219_layout) { .chips = 64, .rows = 4, .matrix = true });
	char bytes[PAGE_SIZE];
	size_t i;

	errno = -display_write(state, bytes, fread(bytes, 1, sizeof(bytes), stdin));
	if (errno)
		err(1, "write");

	fwrite(bytes, 1, max7219_message_read(&state->screen, bytes, sizeof(bytes)), stdout);
	for (i = 0; i < max7219_layout_frame_size(&state->screen.layout); i++)
		printf("%02x", state->screen.frame[i]);
	putchar('\n');

	display_free(state);
	return 0;
}
