// SPDX-License-Identifier: GPL-2.0

#include "../../driver/terminal.h"
#include "model_display.h"

struct max7219_state *display_new(struct max7219_layout layout)
{
	struct max7219_node node = { .layout = layout };
	struct max7219_state *state = malloc(sizeof(*state));
	u32 *cells = malloc(max7219_screen_cells(&layout) * sizeof(*cells));
	static bool has_fonts;

	if (!state || !cells)
		abort();

	if (!has_fonts)
		max7219_fonts_init();
	has_fonts = true;

	node.layout.wiring = max7219_wiring_find("fc16", 4);
	max7219_state_init(state, &node, cells);
	max7219_screen_render(&state->screen, 0);
	return state;
}

void display_free(struct max7219_state *state)
{
	free(state->screen.rows[0].line.cells);
	free(state);
}

int display_write(struct max7219_state *state, const void *bytes, size_t len)
{
	struct max7219_parser parser = { };
	int ret = max7219_terminal_write(state, &parser, bytes, len);

	max7219_terminal_close(state, &parser);
	max7219_screen_render(&state->screen, state->now);
	return ret;
}
