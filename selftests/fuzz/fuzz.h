/* SPDX-License-Identifier: GPL-2.0 */
/* What the fuzzers of the driver share. */
#ifndef FUZZ_H
#define FUZZ_H

#include <assert.h>

#include "../host/model_display.h"

static inline struct max7219_state *fuzz_display(u8 choice)
{
	static const struct max7219_layout layouts[] = {
		{ .chips = 1, .rows = 1, .digits = 8 },
		{ .chips = 4, .rows = 2, .digits = 3 },
		{ .chips = 1, .rows = 1, .digits = 1, .common_anode = true },
		{ .chips = 1, .rows = 1, .matrix = true },
		{ .chips = 6, .rows = 3, .matrix = true },
	};

	return display_new(layouts[choice % ARRAY_SIZE(layouts)]);
}

/* Does what an update does, then lets some time pass. */
static inline void fuzz_update(struct max7219_state *state, unsigned int steps)
{
	struct max7219_registers regs;
	unsigned int module;

	for (;;) {
		max7219_screen_render(&state->screen, state->now);
		for (module = 0; module < state->screen.layout.chips; module++) {
			assert(max7219_state_registers(state, module, &regs) <
			       state->screen.layout.chips);
			assert(regs.at[MAX7219_REG_INTENSITY] <= MAX7219_MAX_INTENSITY);
			assert(regs.at[MAX7219_REG_SCAN_LIMIT] < MAX7219_DIGITS);
		}
		max7219_state_shown(state);

		if (!steps-- || max7219_state_due(state) == KTIME_MAX)
			return;

		state->now = max(state->now, max7219_state_due(state));
		state->refreshed = state->now;
		max7219_state_advance(state);
	}
}

#endif
