// SPDX-License-Identifier: GPL-2.0

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "beat.h"
#include "state.h"

#define REFRESH_MS	1000

/* With fewer, each digit is on for so long that its driver overheats. */
#define MIN_SCANNED	4

void max7219_state_init(struct max7219_state *state, const struct max7219_node *node, u32 *cells)
{
	const struct max7219_layout *layout = &node->layout;
	unsigned int scanned = MAX7219_DIGITS;

	if (!layout->matrix && !layout->common_anode)
		scanned = max_t(unsigned int, layout->digits, MIN_SCANNED);

	memset(state, 0, sizeof(*state));
	max7219_screen_init(&state->screen, layout, cells);
	max7219_lamp_init(&state->lamp, node->intensity);
	state->scan_limit = scanned - 1;
	state->refresh_ms = REFRESH_MS;
}

static ktime_t refresh_due(const struct max7219_state *state)
{
	if (!state->refresh_ms)
		return MAX7219_NEVER;

	return ktime_add_ms(state->refreshed, state->refresh_ms);
}

/* When something is next to happen by itself. */
ktime_t max7219_state_due(const struct max7219_state *state)
{
	return min3(max7219_screen_due(&state->screen), max7219_lamp_due(&state->lamp),
		    refresh_due(state));
}

/* Lets happen what is due. */
void max7219_state_advance(struct max7219_state *state)
{
	max7219_screen_advance(&state->screen, state->now);
	max7219_lamp_advance(&state->lamp, state->now);
	if (state->now >= refresh_due(state))
		state->resend = true;
}

/* Gives a module's registers from the rendered screen, and returns its place in the chain. */
unsigned int max7219_state_registers(const struct max7219_state *state, unsigned int module,
				     struct max7219_registers *regs)
{
	const struct max7219_screen *screen = &state->screen;
	u8 *lines = &regs->at[MAX7219_REG_DIGIT0];
	unsigned int line;

	memset(regs, 0, sizeof(*regs));
	regs->at[MAX7219_REG_DECODE_MODE] = screen->decode;
	regs->at[MAX7219_REG_SCAN_LIMIT] = state->scan_limit;
	max7219_lamp_registers(&state->lamp, module, regs);

	/* Decoded, a zero would show on a digit that is scanned but not fitted. */
	for (line = 0; screen->decode >> line; line++)
		if (screen->decode & BIT(line))
			lines[line] = MAX7219_CODE_B_BLANK;

	return max7219_layout_place(&screen->layout, screen->frame, module, lines);
}

/* Notes that the chips show the rendered screen. Returns whether @passes has changed. */
bool max7219_state_shown(struct max7219_state *state)
{
	unsigned int before = state->passes;

	state->passes = max7219_screen_passes(&state->screen);
	state->scrolling = max7219_screen_due(&state->screen) != MAX7219_NEVER;

	return state->passes != before;
}
