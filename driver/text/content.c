// SPDX-License-Identifier: GPL-2.0
/* Keeps the lines of a display, scrolls those that are too long, and draws them into a frame. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "content.h"
#include "deadline.h"

#define DEFAULT_SEG7_STEP_MS	500
#define DEFAULT_MATRIX_STEP_MS	50
#define DEFAULT_PAUSE_MS	1000

/* The gap between the end of a looping line and its start. */
#define LOOP_BLANKS		3

/* Even a full line of the widest glyphs is out of view after this many columns. */
#define MAX_SHIFT		(MAX7219_LINE_MAX * (BITS_PER_BYTE + 1))

void max7219_content_init(struct max7219_content *content, const struct max7219_layout *layout,
			  u32 *cells)
{
	unsigned int y;

	memset(content, 0, sizeof(*content));
	content->width = max7219_layout_width(layout);
	content->num_rows = layout->rows;
	content->row_size = max7219_layout_frame_size(layout) / layout->rows;
	content->style.step_ms = layout->matrix ? DEFAULT_MATRIX_STEP_MS : DEFAULT_SEG7_STEP_MS;
	content->style.pause_ms = DEFAULT_PAUSE_MS;
	max7219_font_init(&content->font, layout->matrix);

	for (y = 0; y < content->num_rows; y++, cells += MAX7219_LINE_MAX)
		content->rows[y].line.cells = cells;
	content->draft.cells = cells;
}

/* Erases all text, because content of that @kind is about to be written. */
void max7219_content_erase(struct max7219_content *content, enum max7219_content_kind kind)
{
	unsigned int y;

	for (y = 0; y < content->num_rows; y++)
		max7219_line_truncate(&content->rows[y].line, 0);
	content->kind = kind;
}

/* Puts the cursor at the top left, and undoes any shift. */
void max7219_content_home(struct max7219_content *content)
{
	content->cursor = (struct max7219_cursor) { };
	content->shift = 0;
}

/* Moves all text to the left, or to the right if @characters is negative. */
void max7219_content_shift(struct max7219_content *content, int characters)
{
	int shift = content->shift + characters * (int)max7219_font_max_advance(&content->font);

	if (abs(shift) <= MAX_SHIFT)
		content->shift = shift;
}

/* Marks all lines to be measured again when they are next rendered. */
void max7219_content_font_changed(struct max7219_content *content)
{
	unsigned int y;

	for (y = 0; y < content->num_rows; y++)
		content->rows[y].line.edited = true;
}

/* In a new mode, lines start from their beginning. At a new speed, they go on where they are. */
void max7219_content_set_style(struct max7219_content *content,
			       const struct max7219_scroll_style *style, ktime_t now)
{
	unsigned int y;

	if (!memcmp(style, &content->style, sizeof(*style)))
		return;

	for (y = 0; y < content->num_rows; y++) {
		/* The next render then finds a line that has yet to start moving. */
		if (style->mode != content->style.mode)
			content->rows[y].scroll.span = 0;
		content->rows[y].scroll.since = now;
	}
	content->style = *style;
}

/* Replaces a part of the frame. The rest stays as it looks now, but is no longer text. */
void max7219_content_write_frame(struct max7219_content *content, size_t offset, const u8 *bytes,
				 size_t len)
{
	max7219_content_erase(content, MAX7219_PICTURE);
	max7219_content_home(content);
	memcpy(content->frame + offset, bytes, len);
}

/* Returns how many columns @line must move before it wraps round, turns or stops. */
static unsigned int scroll_span(const struct max7219_content *content,
				const struct max7219_line *line)
{
	if (line->width <= content->width || content->kind != MAX7219_TEXT ||
	    !content->style.step_ms)
		return 0;

	if (content->style.mode != MAX7219_SCROLL_LOOP)
		return line->width - content->width;

	return line->width + max7219_font_spacing(&content->font) +
	       LOOP_BLANKS * max7219_font_advance(&content->font, ' ');
}

/* Measures a row's line. If it has changed, its scrolling starts over. */
static void update_scroll(const struct max7219_content *content, struct max7219_row *row,
			  ktime_t now)
{
	bool changed = max7219_line_measure(&row->line, &content->font);
	unsigned int span = scroll_span(content, &row->line);

	if (changed || span != row->scroll.span)
		row->scroll = (struct max7219_scroll) {
			.span = span,
			.passes = changed ? 0 : row->scroll.passes,
			.since = now,
		};
}

/* Returns the column at which @line starts before it has been scrolled or shifted. */
static int start_column(const struct max7219_content *content, const struct max7219_line *line)
{
	int spare = content->width - line->width;

	if (content->kind == MAX7219_READOUT)
		return spare;
	if (spare < 0 || content->align == MAX7219_ALIGN_LEFT)
		return 0;

	return content->align == MAX7219_ALIGN_CENTER ? spare / 2 : spare;
}

static void draw_row(const struct max7219_content *content, struct max7219_row *row, u8 *canvas)
{
	int left = start_column(content, &row->line) - content->shift - row->scroll.offset;
	int span = row->scroll.span;

	memset(canvas, 0, content->row_size);

	/* In a loop the line's start follows its end, so two copies of it may be in view. */
	if (span && content->style.mode == MAX7219_SCROLL_LOOP) {
		left %= span;
		if (left > 0)
			left -= span;
		max7219_line_draw(&row->line, &content->font, left + span, canvas, content->width);
	}

	max7219_line_draw(&row->line, &content->font, left, canvas, content->width);
}

/* Brings the frame up to date with the text. */
void max7219_content_render(struct max7219_content *content, ktime_t now)
{
	unsigned int y;

	for (y = 0; y < content->num_rows; y++) {
		struct max7219_row *row = &content->rows[y];

		update_scroll(content, row, now);
		if (content->kind != MAX7219_PICTURE)
			draw_row(content, row, content->frame + y * content->row_size);
	}
}

/* Returns the time of the next scroll step in any row, or MAX7219_NEVER. */
ktime_t max7219_content_due(const struct max7219_content *content)
{
	ktime_t due = MAX7219_NEVER;
	unsigned int y;

	for (y = 0; y < content->num_rows; y++)
		due = min(due, max7219_scroll_due(&content->rows[y].scroll, &content->style));

	return due;
}

/* Moves each line whose next scroll step is due. */
void max7219_content_advance(struct max7219_content *content, ktime_t now)
{
	unsigned int y;

	for (y = 0; y < content->num_rows; y++)
		max7219_scroll_advance(&content->rows[y].scroll, &content->style, now);
}

/* Returns how many passes the widest line has completed. */
unsigned int max7219_content_passes(const struct max7219_content *content)
{
	const struct max7219_row *widest = content->rows;
	unsigned int y;

	for (y = 1; y < content->num_rows; y++)
		if (content->rows[y].line.width > widest->line.width)
			widest = &content->rows[y];

	return widest->scroll.passes;
}
