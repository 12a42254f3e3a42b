// SPDX-License-Identifier: GPL-2.0
/* Paints the frames of displays that run on the host into one image. */

#include "../../driver/unicode/utf8.h"
#include "../../selftests/host/display.h"
#include "sheet.h"

#define DOT		5	/* the size of one LED, in pixels of the image */
#define MARGIN		(2 * DOT)
#define MAX_WIDTH	(SHEET_LEDS * DOT + 2 * MARGIN)
#define MAX_HEIGHT	4000
#define SIGN_MODULES	4
#define DIGIT_WIDTH	48
#define DIGIT_HEIGHT	86

enum ink { BACKGROUND, DARK, LIT, CAPTION };

static u8 sheet[MAX_HEIGHT][MAX_WIDTH];
/* Where the next thing goes, and how far to the right anything has reached. */
static int top = DOT, right;

static void fill(int x, int y, int width, int height, enum ink ink)
{
	right = max(right, MARGIN + x + width);
	assert(right + MARGIN <= MAX_WIDTH && y + height <= MAX_HEIGHT);

	while (height--)
		memset(&sheet[y + height][MARGIN + x], ink, width);
}

/* Returns the frame that shows @text, which must fit. It lasts until the next call. */
static const u8 *render(struct max7219_layout layout, const char *font, const char *text)
{
	static struct max7219_display *display;

	if (display)
		host_display_free(display);

	display = host_display_new(layout);
	max7219_display_write_setting(display, MAX7219_SETTING_FOLD_DOTS, false);
	if (max7219_display_write_font(display, font) ||
	    host_display_write(display, text, strlen(text)) ||
	    max7219_display_read_progress(display).scrolling) {
		fprintf(stderr, "this does not fit: %s\n", text);
		exit(1);
	}

	return display->state.content.frame;
}

static struct max7219_layout matrices(unsigned int columns, unsigned int rows)
{
	return (struct max7219_layout) { .chips = columns * rows, .rows = rows, .matrix = true };
}

static bool is_lit(const u8 *frame, int i)
{
	return frame[i / 8] << i % 8 & 0x80;
}

static void caption(int x, const char *text)
{
	const u8 *frame = render(matrices(SHEET_LEDS / 8, 1), "normal", text);
	int i;

	for (i = 0; i < 8 * SHEET_LEDS; i++)
		if (is_lit(frame, i))
			fill(x + i % SHEET_LEDS * 2, top + i / SHEET_LEDS * 2, 2, 2, CAPTION);
}

void sheet_heading(const char *text)
{
	top += 2 * DOT;
	caption(0, text);
	top += 4 * DOT;
}

static void draw_matrix(int x, unsigned int columns, unsigned int rows, const char *font,
			const char *text)
{
	const u8 *frame = render(matrices(columns, rows), font, text);
	int width = 8 * columns, i;

	for (i = 0; i < 8 * rows * width; i++)
		fill(x + i % width * DOT, top + i / width * DOT, DOT - 1, DOT - 1,
		     is_lit(frame, i) ? LIT : DARK);
}

void sheet_matrix(unsigned int columns, unsigned int rows, const char *font, const char *text)
{
	draw_matrix(0, columns, rows, font, text);
	top += (8 * rows + 1) * DOT;
}

void sheet_signs(const struct sheet_sign *signs)
{
	int x;

	for (x = 0; signs->text; signs++, x += (SIGN_MODULES * 8 + 3) * DOT)
		draw_matrix(x, SIGN_MODULES, 1, signs->font, signs->text);
	top += (8 + 1) * DOT;
}

static void draw_digit(int x, const char *character)
{
	/* The left, top, width and height of each segment, starting with that of bit 0. */
	static const u8 bars[8][4] = {
		{ 5, 25, 20, 4 }, { 0, 4, 4, 21 }, { 0, 29, 4, 21 }, { 5, 50, 20, 4 },
		{ 26, 29, 4, 21 }, { 26, 4, 4, 21 }, { 5, 0, 20, 4 }, { 33, 50, 4, 4 },
	};
	const struct max7219_layout one_digit = { .chips = 1, .rows = 1, .digits = 1 };
	u8 segments = *render(one_digit, "normal", character);
	int bit;

	caption(x + 10, character);
	for (bit = 0; bit < 8; bit++)
		fill(x + bars[bit][0], top + 20 + bars[bit][1], bars[bit][2], bars[bit][3],
		     segments >> bit & 1 ? LIT : DARK);
}

void sheet_digits(const char *text)
{
	int x, len;
	u32 code;

	for (x = 0; *text; text += len, x += DIGIT_WIDTH) {
		char character[MAX7219_UTF8_MAX + 1] = "";

		len = max7219_utf8_decode((const u8 *)text, strlen(text), &code);
		draw_digit(x, memcpy(character, text, len));
	}

	top += DIGIT_HEIGHT;
}

void sheet_print(void)
{
	static const u8 colors[][3] = {
		[BACKGROUND] = { 16, 16, 16 }, [DARK] = { 36, 30, 30 },
		[LIT] = { 255, 56, 40 }, [CAPTION] = { 200, 200, 200 },
	};
	int width = right + MARGIN, i;

	printf("P6\n%d %d\n255\n", width, top);
	for (i = 0; i < width * top; i++)
		fwrite(colors[sheet[i / width][i % width]], 1, 3, stdout);
}
