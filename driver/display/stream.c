// SPDX-License-Identifier: GPL-2.0
/* Applies the commands of a stream to a display: those for its lighting, and those for its text. */

#include "../text/editor.h"
#include "stream.h"

static int run_command(void *context, const struct max7219_command *command)
{
	struct max7219_state *state = context;

	switch (command->action) {
	case MAX7219_SWITCH_ON:
		max7219_lighting_enable(&state->lighting, true, state->now);
		break;
	case MAX7219_SWITCH_OFF:
		max7219_lighting_enable(&state->lighting, false, state->now);
		break;
	case MAX7219_DIM:
		max7219_lighting_dim(&state->lighting, true);
		break;
	case MAX7219_UNDIM:
		max7219_lighting_dim(&state->lighting, false);
		break;
	case MAX7219_FLASH:
		max7219_lighting_flash(&state->lighting, state->now);
		break;
	case MAX7219_REINIT:
		max7219_lighting_enable(&state->lighting, true, state->now);
		state->resend = true;
		break;
	default:
		break;
	}

	/* The editor sees every command. For one thing, MAX7219_REINIT also erases the text. */
	return max7219_edit(&state->content, command);
}

int max7219_stream_write(struct max7219_state *state, struct max7219_parser *parser,
			 const u8 *bytes, size_t len)
{
	return max7219_parse(parser, bytes, len, run_command, state);
}

int max7219_stream_end(struct max7219_state *state, struct max7219_parser *parser)
{
	return max7219_parse_end(parser, run_command, state);
}
