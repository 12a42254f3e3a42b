// SPDX-License-Identifier: GPL-2.0
/*
 * Writes the frame that the driver draws for a text, on matrices that are 32 pixels wide.
 *
 *	draw-text ROWS TEXT [fit] < FONT_FILE
 *
 * If standard input is empty, the font is the normal one.
 */

#include <err.h>

#include "display.h"

#define COLUMNS 4

int main(int argc, char **argv)
{
	struct max7219_layout layout = { .matrix = true };
	static u8 font[MAX7219_PSF_MAX_SIZE];
	struct max7219_display *display;

	if (argc < 3)
		errx(2, "takes ROWS and TEXT");

	layout.rows = atoi(argv[1]);
	layout.chips = COLUMNS * layout.rows;
	display = host_display_new(layout);

	host_font_file = font;
	host_font_file_size = fread(font, 1, sizeof(font), stdin);
	if (host_font_file_size && max7219_display_write_font(display, "file"))
		errx(1, "the driver refuses the font");
	display->state.content.fit = argc > 3;
	if (host_display_write(display, argv[2], strlen(argv[2])))
		errx(1, "the driver refuses the text");

	fwrite(display->state.content.frame, 1, max7219_layout_frame_size(&layout), stdout);
	host_display_free(display);
	return 0;
}
