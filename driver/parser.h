/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a stream of bytes, cut anywhere, into commands. */
#ifndef MAX7219_PARSER_H
#define MAX7219_PARSER_H

#include <linux/types.h>

#include "charset.h"
#include "font.h"

/* Characters 0 to 7 are the glyphs that users define. */
#define MAX7219_CUSTOM_GLYPHS	8
#define MAX7219_UNCHANGED	-1

enum max7219_action {
	MAX7219_NOTHING,
	MAX7219_PRINT,
	MAX7219_COMBINE,
	MAX7219_NEWLINE,
	MAX7219_RETURN,
	MAX7219_BACKSPACE,
	MAX7219_CLEAR,
	MAX7219_HOME,
	MAX7219_GOTO,
	MAX7219_CURSOR_LEFT,
	MAX7219_CURSOR_RIGHT,
	MAX7219_KILL_LINE,
	MAX7219_KILL_SCREEN,
	MAX7219_SHIFT_LEFT,
	MAX7219_SHIFT_RIGHT,
	MAX7219_ON,
	MAX7219_OFF,
	MAX7219_DIM,
	MAX7219_UNDIM,
	MAX7219_FLASH,
	MAX7219_NARROW_FONT,
	MAX7219_NORMAL_FONT,
	MAX7219_REINIT,
	MAX7219_DEFINE_GLYPH,
};

/**
 * struct max7219_command - one thing that a stream asks for
 * @action: what to do
 * @code: the character to print, combine or define
 * @x: the column to go to, or MAX7219_UNCHANGED
 * @y: likewise the row
 * @rows: the glyph's definition
 */
struct max7219_command {
	enum max7219_action action;
	u32 code;
	int x, y;
	u8 rows[MAX7219_GLYPH_HEIGHT];
};

enum max7219_parser_state {
	MAX7219_IN_TEXT,
	MAX7219_IN_ESCAPE,		/* after ESC */
	MAX7219_IN_INTERMEDIATES,	/* after ESC ( and the like */
	MAX7219_IN_STRING,		/* after ESC ] and the like */
	MAX7219_IN_CSI,			/* after ESC [ */
	MAX7219_IN_CSI_2,		/* after ESC [ 2 */
	MAX7219_IN_OTHER_CSI,
	MAX7219_IN_LCD,			/* after ESC [ L */
	MAX7219_IN_GOTO,
	MAX7219_IN_GLYPH_NUMBER,
	MAX7219_IN_GLYPH_ROWS,
	MAX7219_IN_BAD_LCD,		/* waiting for the ; */
};

enum max7219_stream_start {
	MAX7219_AT_START,
	MAX7219_AFTER_ONE_BYTE,
	MAX7219_IS_TEXT,
	MAX7219_IS_UTF16,
};

/**
 * struct max7219_parser - what one stream has half said; all zero at its start
 * @start: what its first two bytes were
 * @utf8: the unfinished character
 * @state: where it is in an escape
 * @command: the unfinished command
 * @on_y: the digits of a move are those of the row
 * @digits: digits so far in a coordinate or a glyph
 */
struct max7219_parser {
	enum max7219_stream_start start;
	struct max7219_utf8 utf8;
	enum max7219_parser_state state;
	struct max7219_command command;
	bool on_y;
	unsigned int digits;
};

/* An error from the handler is passed on, and drops the rest of the bytes. */
typedef int max7219_handler_t(void *context, const struct max7219_command *command);

int max7219_parse(struct max7219_parser *parser, const u8 *bytes, size_t len,
		  max7219_handler_t *handler, void *context);
int max7219_parse_end(struct max7219_parser *parser, max7219_handler_t *handler, void *context);

/* Whether max7219_parse_end() has anything to print. */
static inline bool max7219_parser_holds_text(const struct max7219_parser *parser)
{
	return parser->utf8.len;
}

#endif
