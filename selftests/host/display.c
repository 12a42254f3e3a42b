// SPDX-License-Identifier: GPL-2.0
/* Stands in for the driver's display.c and chain.c, which need the kernel's locks and timers. */

#include <assert.h>

#include "../../driver/chips/chain.h"
#include "../../driver/text/deadline.h"
#include "../../driver/text/parser.h"
#include "display.h"

struct max7219_chain {
	unsigned int refresh_ms;
};

unsigned int max7219_chain_get_refresh_ms(const struct max7219_chain *chain)
{
	return chain->refresh_ms;
}

int max7219_chain_set_refresh_ms(struct max7219_chain *chain, unsigned int ms)
{
	chain->refresh_ms = ms;
	return 0;
}

void max7219_display_lock_state(struct max7219_display *display)
{
}

void max7219_display_unlock_state(struct max7219_display *display)
{
}

int max7219_display_lock_for_update(struct max7219_display *display)
{
	return 0;
}

/* Renders, and checks that each chip has been given values that it can take. */
int max7219_display_update_and_unlock(struct max7219_display *display)
{
	struct max7219_registers *regs = display->registers;
	unsigned int chips = display->state.layout.chips, i;

	memset(regs, 0xff, chips * sizeof(*regs));
	max7219_state_render(&display->state, regs);
	for (i = 0; i < chips; i++) {
		assert(regs[i].at[MAX7219_REG_INTENSITY] <= MAX7219_MAX_INTENSITY);
		assert(regs[i].at[MAX7219_REG_SCAN_LIMIT] < MAX7219_NUM_DIGS);
	}

	max7219_state_mark_shown(&display->state);
	return 0;
}

static void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	assert(memory);
	return memory;
}

struct max7219_display *host_display_new(struct max7219_layout layout)
{
	struct max7219_display *display = allocate(1, sizeof(*display));
	struct max7219_properties properties = { .layout = layout };
	static bool has_glyphs;

	if (!has_glyphs)
		max7219_glyphs_init();
	has_glyphs = true;

	display->chain = allocate(1, sizeof(*display->chain));
	display->registers = allocate(layout.chips, sizeof(*display->registers));
	display->cells = allocate(max7219_content_num_cells(&layout), sizeof(*display->cells));
	max7219_state_init(&display->state, &properties, display->cells);
	max7219_display_update_and_unlock(display);
	return display;
}

void host_display_free(struct max7219_display *display)
{
	free(display->cells);
	free(display->registers);
	free(display->chain);
	free(display);
}

int host_display_write(struct max7219_display *display, const void *bytes, size_t len)
{
	struct max7219_parser parser = { };
	int ret;

	ret = max7219_display_write_stream(display, &parser, bytes, len);
	max7219_display_end_stream(display, &parser);
	return ret;
}

void host_display_tick(struct max7219_display *display)
{
	struct max7219_state *state = &display->state;

	if (max7219_state_due(state) == MAX7219_NEVER)
		return;

	state->now = max(state->now, max7219_state_due(state));
	max7219_state_advance(state);
	max7219_display_update_and_unlock(display);
}
