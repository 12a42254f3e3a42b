// SPDX-License-Identifier: GPL-2.0

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "beat.h"
#include "screen.h"

#define SEG7_STEP_MS	500
#define MATRIX_STEP_MS	50
#define PAUSE_MS	1000
#define LOOP_BLANKS	3

/* Far enough to move any line out of view. */
#define MAX_SHIFT	(MAX7219_LINE_MAX * (BITS_PER_BYTE + 1))

void max7219_screen_init(struct max7219_screen *screen, const struct max7219_layout *layout,
			 u32 *cells)
{
	unsigned int y;

	memset(screen, 0, sizeof(*screen));
	screen->layout = *layout;
	screen->style.step_ms = layout->matrix ? MATRIX_STEP_MS : SEG7_STEP_MS;
	screen->style.pause_ms = PAUSE_MS;
	max7219_typeface_init(&screen->face, layout->matrix);

	for (y = 0; y < layout->rows; y++, cells += MAX7219_LINE_MAX)
		screen->rows[y].line.cells = cells;
	screen->draft.cells = cells;
}

/* Drops the text to make way for @content. */
void max7219_screen_blank(struct max7219_screen *screen, enum max7219_content content)
{
	unsigned int y;

	for (y = 0; y < screen->layout.rows; y++)
		max7219_line_cut(&screen->rows[y].line, 0);
	screen->content = content;
}

void max7219_screen_home(struct max7219_screen *screen)
{
	screen->cursor = (struct max7219_cursor) { };
	screen->shift = 0;
}

/* Moves the text to the left, or for a negative count to the right. */
void max7219_screen_shift(struct max7219_screen *screen, int characters)
{
	int shift = screen->shift + characters * (int)max7219_typeface_pitch(&screen->face);

	if (abs(shift) <= MAX_SHIFT)
		screen->shift = shift;
}

void max7219_screen_restyle(struct max7219_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->layout.rows; y++)
		screen->rows[y].line.edited = true;
}

/* A new mode starts the lines over at the next render; a new pace goes on from where they are. */
void max7219_screen_set_style(struct max7219_screen *screen,
			      const struct max7219_scroll_style *style, ktime_t now)
{
	unsigned int y;

	if (!memcmp(style, &screen->style, sizeof(*style)))
		return;

	for (y = 0; y < screen->layout.rows; y++) {
		if (style->mode != screen->style.mode)
			screen->rows[y].scroll.span = 0;
		screen->rows[y].scroll.since = now;
	}
	screen->style = *style;
}

void max7219_screen_write_frame(struct max7219_screen *screen, size_t offset, const u8 *bytes,
				size_t len)
{
	max7219_screen_blank(screen, MAX7219_PICTURE);
	max7219_screen_home(screen);
	memcpy(screen->frame + offset, bytes, len);
}

static unsigned int scroll_span(const struct max7219_screen *screen,
				const struct max7219_line *line, unsigned int width)
{
	if (line->width <= width || screen->content != MAX7219_TEXT || !screen->style.step_ms)
		return 0;

	if (screen->style.mode != MAX7219_SCROLL_LOOP)
		return line->width - width;

	return line->width + max7219_typeface_spacing(&screen->face) +
	       LOOP_BLANKS * max7219_typeface_advance(&screen->face, ' ');
}

/* Where a line that does not scroll starts, with @spare columns left over. */
static int start_column(const struct max7219_screen *screen, int spare)
{
	if (screen->content == MAX7219_READOUT)
		return spare;
	if (spare < 0 || screen->align == MAX7219_ALIGN_LEFT)
		return 0;

	return screen->align == MAX7219_ALIGN_CENTER ? spare / 2 : spare;
}

static void draw_row(struct max7219_screen *screen, struct max7219_row *row, u8 *canvas,
		     unsigned int width)
{
	int left = start_column(screen, width - row->line.width) - screen->shift -
		   row->scroll.offset;
	int span = row->scroll.span;

	/* A loop is a ring: its start follows its end, wherever the view is. */
	if (span && screen->style.mode == MAX7219_SCROLL_LOOP) {
		left %= span;
		if (left > 0)
			left -= span;
		max7219_line_draw(&row->line, &screen->face, left + span, canvas, width);
	}

	max7219_line_draw(&row->line, &screen->face, left, canvas, width);
}

static void encode_code_b(struct max7219_screen *screen)
{
	const struct max7219_layout *layout = &screen->layout;
	unsigned int module, digit;
	u8 *byte = screen->frame;

	for (module = 0; module < layout->chips; module++)
		for (digit = 0; digit < layout->digits; digit++, byte++)
			if (screen->decode & BIT(max7219_layout_line(layout, digit)))
				*byte = max7219_seg7_to_code_b(*byte);
}

/* Brings the frame up to date, and starts the lines that have changed on their way. */
void max7219_screen_render(struct max7219_screen *screen, ktime_t now)
{
	size_t row_size = max7219_layout_frame_size(&screen->layout) / screen->layout.rows;
	unsigned int width = max7219_layout_width(&screen->layout), y;

	for (y = 0; y < screen->layout.rows; y++) {
		struct max7219_row *row = &screen->rows[y];
		bool changed = max7219_line_measure(&row->line, &screen->face);
		unsigned int span = scroll_span(screen, &row->line, width);

		if (changed || span != row->scroll.span)
			row->scroll = (struct max7219_scroll) {
				.span = span,
				.passes = changed ? 0 : row->scroll.passes,
				.since = now,
			};

		if (screen->content != MAX7219_PICTURE)
			draw_row(screen, row, memset(screen->frame + y * row_size, 0, row_size),
				 width);
	}

	if (screen->decode && screen->content != MAX7219_PICTURE)
		encode_code_b(screen);
}

/* When the next line is to move. */
ktime_t max7219_screen_due(const struct max7219_screen *screen)
{
	ktime_t due = MAX7219_NEVER;
	unsigned int y;

	for (y = 0; y < screen->layout.rows; y++)
		due = min(due, max7219_scroll_due(&screen->rows[y].scroll, &screen->style));

	return due;
}

void max7219_screen_advance(struct max7219_screen *screen, ktime_t now)
{
	unsigned int y;

	for (y = 0; y < screen->layout.rows; y++)
		max7219_scroll_advance(&screen->rows[y].scroll, &screen->style, now);
}

/* The passes of the widest row. */
unsigned int max7219_screen_passes(const struct max7219_screen *screen)
{
	const struct max7219_row *widest = screen->rows;
	unsigned int y;

	for (y = 1; y < screen->layout.rows; y++)
		if (screen->rows[y].line.width > widest->line.width)
			widest = &screen->rows[y];

	return widest->scroll.passes;
}
