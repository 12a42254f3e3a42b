// SPDX-License-Identifier: GPL-2.0

#include <linux/kernel.h>

#include "terminal.h"

/* The cursor's line. Editing ends a readout or a picture, and starts from blank. */
static struct max7219_line *edit_line(struct max7219_screen *screen)
{
	if (screen->content != MAX7219_TEXT)
		max7219_screen_blank(screen, MAX7219_TEXT);

	return &screen->rows[screen->cursor.y].line;
}

static void next_row(struct max7219_screen *screen)
{
	screen->cursor.x = 0;
	screen->cursor.y = (screen->cursor.y + 1) % screen->layout.rows;
}

static int print_code(struct max7219_screen *screen, u32 code)
{
	int ret = max7219_line_print(edit_line(screen), &screen->face, &screen->cursor.x, code);

	/* The newline is dropped with the rest of the write, and the next echo needs it. */
	if (ret)
		next_row(screen);

	return ret;
}

static void move_to(struct max7219_screen *screen, int x, int y)
{
	if (x != MAX7219_UNCHANGED)
		screen->cursor.x = min(x, MAX7219_LINE_MAX);
	if (y != MAX7219_UNCHANGED)
		screen->cursor.y = min_t(int, y, screen->layout.rows - 1);
}

static void step_back(struct max7219_screen *screen)
{
	if (screen->cursor.x)
		screen->cursor.x--;
}

static void kill_screen(struct max7219_screen *screen)
{
	unsigned int y;

	max7219_line_cut(edit_line(screen), screen->cursor.x);
	for (y = screen->cursor.y + 1; y < screen->layout.rows; y++)
		max7219_line_cut(&screen->rows[y].line, 0);
}

static void clear_and_home(struct max7219_screen *screen)
{
	max7219_screen_blank(screen, MAX7219_TEXT);
	max7219_screen_home(screen);
}

static int obey(void *context, const struct max7219_command *command)
{
	struct max7219_state *state = context;
	struct max7219_screen *screen = &state->screen;
	struct max7219_cursor *cursor = &screen->cursor;
	unsigned int returned_from = cursor->returned_from;
	enum max7219_action action = command->action;

	cursor->returned_from = 0;

	switch (action) {
	case MAX7219_NOTHING:
		break;
	case MAX7219_PRINT:
		return print_code(screen, command->code);
	case MAX7219_COMBINE:
		if (screen->content == MAX7219_TEXT)
			max7219_line_combine(edit_line(screen), cursor->x, command->code);
		break;
	case MAX7219_NEWLINE:
		max7219_line_cut(edit_line(screen), returned_from ?: cursor->x);
		next_row(screen);
		break;
	case MAX7219_RETURN:
		cursor->returned_from = cursor->x;
		cursor->x = 0;
		break;
	case MAX7219_BACKSPACE:
		step_back(screen);
		max7219_line_erase(edit_line(screen), cursor->x);
		break;
	case MAX7219_CLEAR:
		clear_and_home(screen);
		break;
	case MAX7219_HOME:
		max7219_screen_home(screen);
		break;
	case MAX7219_GOTO:
		move_to(screen, command->x, command->y);
		break;
	case MAX7219_CURSOR_LEFT:
		step_back(screen);
		break;
	case MAX7219_CURSOR_RIGHT:
		move_to(screen, cursor->x + 1, MAX7219_UNCHANGED);
		break;
	case MAX7219_KILL_LINE:
		max7219_line_cut(edit_line(screen), cursor->x);
		break;
	case MAX7219_KILL_SCREEN:
		kill_screen(screen);
		break;
	case MAX7219_SHIFT_LEFT:
	case MAX7219_SHIFT_RIGHT:
		max7219_screen_shift(screen, action == MAX7219_SHIFT_LEFT ? 1 : -1);
		break;
	case MAX7219_ON:
	case MAX7219_OFF:
		max7219_lamp_enable(&state->lamp, action == MAX7219_ON, state->now);
		break;
	case MAX7219_DIM:
	case MAX7219_UNDIM:
		max7219_lamp_dim(&state->lamp, action == MAX7219_DIM);
		break;
	case MAX7219_FLASH:
		max7219_lamp_flash(&state->lamp, state->now);
		break;
	case MAX7219_NARROW_FONT:
	case MAX7219_NORMAL_FONT:
		screen->face.narrow = action == MAX7219_NARROW_FONT;
		max7219_screen_restyle(screen);
		break;
	case MAX7219_REINIT:
		clear_and_home(screen);
		max7219_lamp_enable(&state->lamp, true, state->now);
		state->resend = true;
		break;
	case MAX7219_DEFINE_GLYPH:
		max7219_typeface_define(&screen->face, command->code, command->rows);
		max7219_screen_restyle(screen);
		break;
	}

	return 0;
}

int max7219_terminal_write(struct max7219_state *state, struct max7219_parser *parser,
			   const u8 *bytes, size_t len)
{
	return max7219_parse(parser, bytes, len, obey, state);
}

int max7219_terminal_close(struct max7219_state *state, struct max7219_parser *parser)
{
	return max7219_parse_end(parser, obey, state);
}
