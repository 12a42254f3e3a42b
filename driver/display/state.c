// SPDX-License-Identifier: GPL-2.0
/* Works out the registers of a display's chips from its content, lighting and layout. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../fonts/seg7.h"
#include "../text/deadline.h"
#include "state.h"

/* A chip lights one digit at a time. With fewer than this, its digit outputs overheat. */
#define MIN_SCANNED_DIGITS 4

/* @memory is for the text; see max7219_content_memory(). */
void max7219_state_init(struct max7219_state *state, const struct max7219_properties *properties,
			u32 *memory)
{
	const struct max7219_layout *layout = &properties->layout;
	unsigned int scanned = MAX7219_NUM_DIGS;

	if (!layout->matrix && !layout->common_anode)
		scanned = max_t(unsigned int, layout->digits, MIN_SCANNED_DIGITS);

	memset(state, 0, sizeof(*state));
	state->layout = *layout;
	max7219_content_init(&state->content, layout, memory);
	max7219_lighting_init(&state->lighting, properties->intensity);
	state->scan_limit = scanned - 1;
}

/* Returns when the display next changes by itself, or MAX7219_NEVER. */
ktime_t max7219_state_due(const struct max7219_state *state)
{
	return min(max7219_content_due(&state->content), max7219_lighting_due(&state->lighting));
}

/* Scrolls, blinks and ends a flash, each if its time has come. */
void max7219_state_advance(struct max7219_state *state)
{
	max7219_content_advance(&state->content, state->now);
	max7219_lighting_advance(&state->lighting, state->now);
}

/* Text is drawn as segments. On the digits that the chips decode, turn those into Code B. */
static void convert_to_code_b(struct max7219_state *state)
{
	const struct max7219_layout *layout = &state->layout;
	u8 *byte = state->content.frame;
	unsigned int module, digit;

	for (module = 0; module < layout->chips; module++)
		for (digit = 0; digit < layout->digits; digit++, byte++)
			if (state->decode & BIT(max7219_layout_dig(layout, digit)))
				*byte = max7219_seg7_to_code_b(*byte);
}

static void render_module(const struct max7219_state *state, unsigned int module,
			  struct max7219_registers *chips)
{
	struct max7219_registers regs = { };
	u8 *digs = &regs.at[MAX7219_REG_DIGIT0];
	unsigned int dig, chip;

	regs.at[MAX7219_REG_DECODE_MODE] = state->decode;
	regs.at[MAX7219_REG_SCAN_LIMIT] = state->scan_limit;
	max7219_lighting_registers(&state->lighting, module, &regs);

	/* Digits that the layout does not use must be blank, but in Code B a zero shows as "0". */
	for (dig = 0; state->decode >> dig; dig++)
		if (state->decode & BIT(dig))
			digs[dig] = MAX7219_CODE_B_BLANK;

	chip = max7219_layout_map_module(&state->layout, state->content.frame, module, digs);
	if (state->invert)
		for (dig = 0; dig < MAX7219_NUM_DIGS; dig++)
			digs[dig] = ~digs[dig];

	chips[chip] = regs;
}

/* Brings the frame up to date, and fills in @chips with the registers of each chip. */
void max7219_state_render(struct max7219_state *state, struct max7219_registers *chips)
{
	unsigned int module;

	max7219_content_render(&state->content, state->now);
	if (state->decode && state->content.kind != MAX7219_PICTURE)
		convert_to_code_b(state);

	for (module = 0; module < state->layout.chips; module++)
		render_module(state, module, chips);
}

/* Is called when an update has been sent. Returns whether @passes has changed. */
bool max7219_state_mark_shown(struct max7219_state *state)
{
	unsigned int before = state->passes;

	state->passes = max7219_content_passes(&state->content);
	state->scrolling = max7219_content_due(&state->content) != MAX7219_NEVER;

	return state->passes != before;
}
