// SPDX-License-Identifier: GPL-2.0
/* The escapes are those of the kernel's charlcd, and end where ECMA-48 says. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "compat.h"
#include "parser.h"

#define BEL	0x07
#define ESC	0x1b
#define DEL	0x7f

static const u8 control_actions[' '] = {
	[0 ... MAX7219_CUSTOM_GLYPHS - 1] = MAX7219_PRINT,
	['\b'] = MAX7219_BACKSPACE,
	['\t'] = MAX7219_PRINT,
	['\n'] = MAX7219_NEWLINE,
	['\f'] = MAX7219_CLEAR,
	['\r'] = MAX7219_RETURN,
};

static const u8 csi_actions[DEL] = {
	['H'] = MAX7219_HOME,
	['J'] = MAX7219_KILL_SCREEN,
	['K'] = MAX7219_KILL_LINE,
};

static const u8 lcd_actions[DEL] = {
	['l'] = MAX7219_CURSOR_LEFT,
	['r'] = MAX7219_CURSOR_RIGHT,
	['k'] = MAX7219_KILL_LINE,
	['L'] = MAX7219_SHIFT_LEFT,
	['R'] = MAX7219_SHIFT_RIGHT,
	['D'] = MAX7219_ON,
	['d'] = MAX7219_OFF,
	['-'] = MAX7219_DIM,
	['+'] = MAX7219_UNDIM,
	['*'] = MAX7219_FLASH,
	['f'] = MAX7219_NARROW_FONT,
	['F'] = MAX7219_NORMAL_FONT,
	['I'] = MAX7219_REINIT,
};

static enum max7219_action go_on(struct max7219_parser *parser, enum max7219_parser_state state)
{
	parser->state = state;
	return MAX7219_NOTHING;
}

static enum max7219_action finish(struct max7219_parser *parser, enum max7219_action action)
{
	parser->state = MAX7219_IN_TEXT;
	return action;
}

static enum max7219_action in_text(struct max7219_parser *parser, u32 code)
{
	parser->command.code = code;
	return finish(parser, max7219_is_zero_width(code) ? MAX7219_COMBINE : MAX7219_PRINT);
}

static enum max7219_action on_control(struct max7219_parser *parser, u32 code)
{
	if (code == ESC)
		return go_on(parser, MAX7219_IN_ESCAPE);

	/* Terminals end a title with BEL, which is no call for glyph 7. */
	if (code >= ' ' || (code == BEL && parser->state == MAX7219_IN_STRING))
		return finish(parser, MAX7219_NOTHING);

	parser->command.code = code == '\t' ? ' ' : code;
	return finish(parser, control_actions[code]);
}

static enum max7219_action in_escape(struct max7219_parser *parser, u32 code)
{
	if (code < '0')
		return go_on(parser, MAX7219_IN_INTERMEDIATES);
	if (parser->state == MAX7219_IN_ESCAPE && code == '[')
		return go_on(parser, MAX7219_IN_CSI);
	if (parser->state == MAX7219_IN_ESCAPE && strchr("PX]^_", code))
		return go_on(parser, MAX7219_IN_STRING);

	return finish(parser, MAX7219_NOTHING);
}

static enum max7219_action in_csi(struct max7219_parser *parser, u32 code)
{
	bool bare = parser->state == MAX7219_IN_CSI;

	if (code < '@')
		return go_on(parser, bare && code == '2' ? MAX7219_IN_CSI_2 : MAX7219_IN_OTHER_CSI);
	if (bare && code == 'L')
		return go_on(parser, MAX7219_IN_LCD);
	if (parser->state == MAX7219_IN_CSI_2 && code == 'J')
		return finish(parser, MAX7219_CLEAR);

	return finish(parser, bare ? csi_actions[code] : MAX7219_NOTHING);
}

static enum max7219_action start_coordinate(struct max7219_parser *parser, u32 axis)
{
	parser->on_y = axis == 'y';
	parser->digits = 0;
	return go_on(parser, MAX7219_IN_GOTO);
}

static enum max7219_action in_lcd(struct max7219_parser *parser, u32 code)
{
	switch (code) {
	case 'x':
	case 'y':
		parser->command.x = MAX7219_UNCHANGED;
		parser->command.y = MAX7219_UNCHANGED;
		return start_coordinate(parser, code);
	case 'G':
		return go_on(parser, MAX7219_IN_GLYPH_NUMBER);
	default:
		return finish(parser, code < DEL ? lcd_actions[code] : MAX7219_NOTHING);
	}
}

static enum max7219_action in_bad_lcd(struct max7219_parser *parser, u32 code)
{
	return go_on(parser, code == ';' ? MAX7219_IN_TEXT : MAX7219_IN_BAD_LCD);
}

static enum max7219_action in_goto(struct max7219_parser *parser, u32 code)
{
	int *value = parser->on_y ? &parser->command.y : &parser->command.x;

	if (code >= '0' && code <= '9') {
		*value = min_t(int, (parser->digits ? *value * 10 : 0) + code - '0', S16_MAX);
		parser->digits = 1;
		return MAX7219_NOTHING;
	}

	if (parser->digits && (code == 'x' || code == 'y'))
		return start_coordinate(parser, code);
	if (parser->digits && code == ';')
		return finish(parser, MAX7219_GOTO);

	return in_bad_lcd(parser, code);
}

static enum max7219_action in_glyph_number(struct max7219_parser *parser, u32 code)
{
	if (code - '0' >= MAX7219_CUSTOM_GLYPHS)
		return in_bad_lcd(parser, code);

	parser->command.code = code - '0';
	memset(parser->command.rows, 0, sizeof(parser->command.rows));
	parser->digits = 0;
	return go_on(parser, MAX7219_IN_GLYPH_ROWS);
}

/* As in charlcd, what is no hex digit is skipped, and half a pair is dropped. */
static enum max7219_action in_glyph_rows(struct max7219_parser *parser, u32 code)
{
	int nibble = code < DEL ? hex_to_bin(code) : -1;
	unsigned int row = parser->digits / 2;
	u8 *rows = parser->command.rows;

	if (row < MAX7219_GLYPH_HEIGHT && nibble >= 0) {
		rows[row] = rows[row] << 4 | nibble;
		parser->digits++;
	}

	if (code != ';')
		return MAX7219_NOTHING;

	if (row < MAX7219_GLYPH_HEIGHT)
		rows[row] = 0;
	return finish(parser, MAX7219_DEFINE_GLYPH);
}

static enum max7219_action take_code(struct max7219_parser *parser, u32 code)
{
	if (code < ' ' || (code >= DEL && code < 0xa0))
		return on_control(parser, code);

	/* A character that cannot be part of an escape ends it, and shows. */
	switch (parser->state) {
	case MAX7219_IN_TEXT:
		return in_text(parser, code);
	case MAX7219_IN_ESCAPE:
	case MAX7219_IN_INTERMEDIATES:
		return code < DEL ? in_escape(parser, code) : in_text(parser, code);
	case MAX7219_IN_CSI:
	case MAX7219_IN_CSI_2:
	case MAX7219_IN_OTHER_CSI:
		return code < DEL ? in_csi(parser, code) : in_text(parser, code);
	case MAX7219_IN_LCD:
		return in_lcd(parser, code);
	case MAX7219_IN_GOTO:
		return in_goto(parser, code);
	case MAX7219_IN_GLYPH_NUMBER:
		return in_glyph_number(parser, code);
	case MAX7219_IN_GLYPH_ROWS:
		return in_glyph_rows(parser, code);
	case MAX7219_IN_BAD_LCD:
		return in_bad_lcd(parser, code);
	case MAX7219_IN_STRING:
		break;
	}

	return MAX7219_NOTHING;
}

static int take_codes(struct max7219_parser *parser, const u32 *codes, unsigned int count,
		      max7219_handler_t *handler, void *context)
{
	int ret = 0;

	while (count-- && !ret) {
		parser->command.action = take_code(parser, *codes++);
		if (parser->command.action != MAX7219_NOTHING)
			ret = handler(context, &parser->command);
	}

	if (ret)
		parser->utf8.len = 0;

	return ret;
}

/* Holds a first byte back if it may begin a UTF-16 byte-order mark. Returns true if it did. */
static bool check_start(struct max7219_parser *parser, u8 byte)
{
	if (parser->start == MAX7219_AT_START && byte >= 0xfe) {
		parser->start = MAX7219_AFTER_ONE_BYTE;
		parser->utf8.bytes[parser->utf8.len++] = byte;
		return true;
	}

	if (parser->start == MAX7219_AFTER_ONE_BYTE && byte == (parser->utf8.bytes[0] ^ 1)) {
		parser->start = MAX7219_IS_UTF16;
		parser->utf8.len = 0;
		return true;
	}

	parser->start = MAX7219_IS_TEXT;
	return false;
}

int max7219_parse(struct max7219_parser *parser, const u8 *bytes, size_t len,
		  max7219_handler_t *handler, void *context)
{
	u32 codes[MAX7219_UTF8_MAX];
	int ret = 0;

	for (; len && !ret && parser->start != MAX7219_IS_UTF16; len--, bytes++)
		if (parser->start == MAX7219_IS_TEXT || !check_start(parser, *bytes))
			ret = take_codes(parser, codes,
					 max7219_utf8_feed(&parser->utf8, *bytes, codes),
					 handler, context);

	return parser->start == MAX7219_IS_UTF16 ? -EILSEQ : ret;
}

/* Ends a stream: what is left of a character shows, what is left of an escape does not. */
int max7219_parse_end(struct max7219_parser *parser, max7219_handler_t *handler, void *context)
{
	u32 codes[MAX7219_UTF8_MAX];

	return take_codes(parser, codes, max7219_utf8_flush(&parser->utf8, codes),
			  handler, context);
}
