// SPDX-License-Identifier: GPL-2.0
/* Works out the registers of a display's chips from its content, lighting and layout. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../fonts/seg7.h"
#include "../text/deadline.h"
#include "state.h"

void max7219_state_init(struct max7219_state *state, const struct max7219_properties *properties,
			u32 *memory)
{
	memset(state, 0, sizeof(*state));
	state->layout = properties->layout;
	memcpy(state->led_lines, properties->led_lines, sizeof(state->led_lines));
	state->shared_lines = properties->shared_lines;
	max7219_notices_init(&state->notices, &state->content, &state->layout, memory);
	max7219_content_init(&state->content, &state->layout,
			     memory + max7219_notices_memory(&state->layout), MAX7219_LINE_MAX);
	max7219_lighting_init(&state->lighting, properties->intensity);
	max7219_state_lines_changed(state);
}

/* Makes the scan limit cover all DIG lines that are in use, unless a user has chosen it. */
void max7219_state_lines_changed(struct max7219_state *state)
{
	u8 lines = max7219_layout_used_lines(&state->layout, state->led_lines);

	if (!state->scan_limit_chosen)
		state->scan_limit = max7219_scan_limit_for(lines | state->shared_lines);
}

/* Returns when the display next changes by itself, or MAX7219_NEVER. */
ktime_t max7219_state_due(const struct max7219_state *state)
{
	const struct max7219_notices *notices = &state->notices;
	ktime_t text = max7219_notices_count(notices) ? max7219_notices_due(notices) :
							max7219_content_due(&state->content);

	return min(text, max7219_lighting_due(&state->lighting));
}

/* Scrolls, blinks, and ends a notice or a flash, each if its time has come. */
void max7219_state_advance(struct max7219_state *state)
{
	if (max7219_notices_count(&state->notices))
		max7219_notices_advance(&state->notices, state->now);
	else
		max7219_content_advance(&state->content, state->now);

	max7219_lighting_advance(&state->lighting, state->now);
}

/* Returns the decode mode of @chip. Code B would spoil single LEDs, so their lines are left out. */
static u8 decode_mode(const struct max7219_state *state, unsigned int chip)
{
	return state->decode & ~state->led_lines[chip];
}

/* Text is drawn as segments. On the digits that the chips decode, turn those into Code B. */
static void convert_to_code_b(const struct max7219_state *state, struct max7219_content *content)
{
	const struct max7219_layout *layout = &state->layout;
	u8 *byte = content->frame;
	unsigned int module, digit;

	if (!state->decode || content->kind == MAX7219_PICTURE)
		return;

	for (module = 0; module < layout->chips; module++) {
		u8 decode = decode_mode(state, max7219_layout_chip(layout, module));

		for (digit = 0; digit < layout->digits; digit++, byte++)
			if (decode & BIT(layout->digit_lines[digit]))
				*byte = max7219_seg7_to_code_b(*byte);
	}
}

static void render_module(const struct max7219_state *state, const u8 *frame, unsigned int module,
			  struct max7219_registers *chips)
{
	unsigned int chip = max7219_layout_chip(&state->layout, module), dig;
	struct max7219_registers *regs = &chips[chip];
	u8 *digs = &regs->at[MAX7219_REG_DIGIT0];
	u8 decode = decode_mode(state, chip);

	*regs = (struct max7219_registers) { };
	regs->at[MAX7219_REG_DECODE_MODE] = decode;
	regs->at[MAX7219_REG_SCAN_LIMIT] = state->scan_limit;
	max7219_lighting_registers(&state->lighting, module, regs);

	/* Digits that the layout does not use must be blank, but in Code B a zero shows as "0". */
	for (dig = 0; decode >> dig; dig++)
		if (decode & BIT(dig))
			digs[dig] = MAX7219_CODE_B_BLANK;

	max7219_layout_map_module(&state->layout, frame, module, digs);
	if (state->invert)
		for (dig = 0; dig < MAX7219_NUM_DIGS; dig++)
			digs[dig] = ~digs[dig];
}

/* Returns the frame to show. That of the content is kept up to date too, for users to read. */
static const u8 *render_frame(struct max7219_state *state)
{
	struct max7219_content *notice;

	max7219_content_render(&state->content, state->now);
	convert_to_code_b(state, &state->content);

	notice = max7219_notices_render(&state->notices, state->now);
	if (!notice)
		return state->content.frame;

	convert_to_code_b(state, notice);
	return notice->frame;
}

/* Brings the frame up to date, and fills in @chips with the registers of each chip. */
void max7219_state_render(struct max7219_state *state, struct max7219_registers *chips)
{
	const u8 *frame = render_frame(state);
	unsigned int module;

	for (module = 0; module < state->layout.chips; module++)
		render_module(state, frame, module, chips);
}

/* Brings the frame up to date, but changes only the lighting's registers in @chips. */
void max7219_state_render_lighting(struct max7219_state *state, struct max7219_registers *chips)
{
	unsigned int module;

	render_frame(state);
	for (module = 0; module < state->layout.chips; module++)
		max7219_lighting_registers(&state->lighting, module,
					   &chips[max7219_layout_chip(&state->layout, module)]);
}

/* The state must have been rendered. */
struct max7219_progress max7219_state_progress(const struct max7219_state *state)
{
	return (struct max7219_progress) {
		.passes = max7219_content_widest_row(&state->content)->scroll.passes,
		.scrolling = max7219_content_due(&state->content) != MAX7219_NEVER,
		.notices = max7219_notices_count(&state->notices),
		.notices_ended = max7219_notices_ended(&state->notices),
	};
}
