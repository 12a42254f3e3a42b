/* SPDX-License-Identifier: GPL-2.0 */
/* What the display shows: its lines, the cursor, and the frame that they make. */
#ifndef MAX7219_SCREEN_H
#define MAX7219_SCREEN_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "layout.h"
#include "line.h"
#include "scroll.h"
#include "typeface.h"

enum max7219_content {
	MAX7219_TEXT,
	MAX7219_READOUT,	/* text that keeps right and never scrolls */
	MAX7219_PICTURE,	/* the frame as it was written */
};

enum max7219_align {
	MAX7219_ALIGN_LEFT,
	MAX7219_ALIGN_CENTER,
	MAX7219_ALIGN_RIGHT,
};

struct max7219_row {
	struct max7219_line line;
	struct max7219_scroll scroll;
};

/**
 * struct max7219_cursor - where the next character goes
 * @x: the cell, 0 to MAX7219_LINE_MAX
 * @y: the row
 * @returned_from: @x before a carriage return, if nothing has followed that; or 0
 */
struct max7219_cursor {
	unsigned int x, y;
	unsigned int returned_from;
};

/**
 * struct max7219_screen - the content of a display
 * @layout: how the display is built
 * @face: how text looks; call max7219_screen_restyle() after a change of widths
 * @decode: the DIG lines whose bytes in @frame are Code B
 * @align: for text that fits
 * @style: for text that does not
 * @content: what @frame is made from
 * @cursor: shared by all writers
 * @shift: the columns by which the view has been moved to the left
 * @rows: the text
 * @draft: where a new line is tried for size
 * @frame: the picture, as of the last max7219_screen_render()
 */
struct max7219_screen {
	struct max7219_layout layout;
	struct max7219_typeface face;
	u8 decode;
	enum max7219_align align;
	struct max7219_scroll_style style;

	enum max7219_content content;
	struct max7219_cursor cursor;
	int shift;
	struct max7219_row rows[MAX7219_MAX_ROWS];
	struct max7219_line draft;
	u8 frame[MAX7219_MAX_FRAME];
};

/* How many cells max7219_screen_init() must be given. */
static inline size_t max7219_screen_cells(const struct max7219_layout *layout)
{
	return (layout->rows + 1) * MAX7219_LINE_MAX;
}

void max7219_screen_init(struct max7219_screen *screen, const struct max7219_layout *layout,
			 u32 *cells);

void max7219_screen_blank(struct max7219_screen *screen, enum max7219_content content);
void max7219_screen_home(struct max7219_screen *screen);
void max7219_screen_shift(struct max7219_screen *screen, int characters);
void max7219_screen_restyle(struct max7219_screen *screen);
void max7219_screen_set_style(struct max7219_screen *screen,
			      const struct max7219_scroll_style *style, ktime_t now);
void max7219_screen_write_frame(struct max7219_screen *screen, size_t offset, const u8 *bytes,
				size_t len);

void max7219_screen_render(struct max7219_screen *screen, ktime_t now);

/* These need a rendered screen. */
ktime_t max7219_screen_due(const struct max7219_screen *screen);
void max7219_screen_advance(struct max7219_screen *screen, ktime_t now);
unsigned int max7219_screen_passes(const struct max7219_screen *screen);

#endif
