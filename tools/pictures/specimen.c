// SPDX-License-Identifier: GPL-2.0
/* Writes a PPM of both fonts and of the 7-segment alphabet, as the driver renders them. */

#include "../../selftests/host/display.h"

#define LEDS		160
#define DOT		6
#define WIDTH		((LEDS + 4) * DOT)
#define MAX_HEIGHT	2000
#define DIGITS		20

enum ink { BACKGROUND, DARK, LIT, CAPTION };

static u8 sheet[MAX_HEIGHT][WIDTH];
static int top = DOT;

static void fill(int x, int y, int width, int height, enum ink ink)
{
	while (height--)
		memset(&sheet[y + height][2 * DOT + x], ink, width);
}

/* Returns the frame that shows @text, after the escape @font. It lasts until the next call. */
static const u8 *render(bool matrix, const char *font, const char *text)
{
	static struct max7219_display *display;

	if (display)
		host_display_free(display);

	display = host_display_new((struct max7219_layout) {
		.chips = matrix ? LEDS / 8 : DIGITS, .rows = 1, .digits = 1, .matrix = matrix });
	max7219_display_write_setting(display, MAX7219_SETTING_FOLD_DOTS, false);
	host_display_write(display, font, strlen(font));
	host_display_write(display, text, strlen(text));
	assert(!max7219_display_read_setting(display, MAX7219_SETTING_SCROLLING));

	return display->state.content.frame;
}

static bool pixel(const u8 *frame, int i)
{
	return frame[i / 8] << i % 8 & 0x80;
}

static void caption(int x, const char *text)
{
	const u8 *frame = render(true, "", text);
	int i;

	for (i = 0; i < 8 * LEDS; i++)
		if (pixel(frame, i))
			fill(x + i % LEDS * 2, top + i / LEDS * 2, 2, 2, CAPTION);
}

static void heading(const char *text)
{
	top += 2 * DOT;
	caption(0, text);
	top += 4 * DOT;
}

static void matrix_lines(const char *font, const char * const *lines)
{
	int i;

	for (; *lines; lines++, top += 9 * DOT) {
		const u8 *frame = render(true, font, *lines);

		for (i = 0; i < 8 * LEDS; i++)
			fill(i % LEDS * DOT, top + i / LEDS * DOT, DOT - 1, DOT - 1,
			     pixel(frame, i) ? LIT : DARK);
	}
}

static void digit(int x, const char *text)
{
	/* The left, top, width and height of each segment, starting with that of bit 0. */
	static const u8 bars[8][4] = {
		{ 5, 25, 20, 4 }, { 0, 4, 4, 21 }, { 0, 29, 4, 21 }, { 5, 50, 20, 4 },
		{ 26, 29, 4, 21 }, { 26, 4, 4, 21 }, { 5, 0, 20, 4 }, { 33, 50, 4, 4 },
	};
	u8 segments = *render(false, "", text);
	int bit;

	caption(x + 10, text);
	for (bit = 0; bit < 8; bit++)
		fill(x + bars[bit][0], top + 20 + bars[bit][1], bars[bit][2], bars[bit][3],
		     segments >> bit & 1 ? LIT : DARK);
}

static void alphabet(void)
{
	int i;

	for (i = 0; i <= '~' - ' '; i++) {
		const char ascii[] = { '!' + i, '\0' };

		digit(i % DIGITS * LEDS * DOT / DIGITS, ascii[0] <= '~' ? ascii : "°");
		if (i % DIGITS == DIGITS - 1 || ascii[0] > '~')
			top += 86;
	}
}

int main(void)
{
	static const char * const normal[] = {
		"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz 漢",
		"0123456789 !\"#$%&'()*+,-./:;<=>?",
		"@[\\]^_`{|}~ ¡¢£¤¥¦§¨©ª«¬®¯°±²³",
		"´µ¶·¸¹º»¼½¾¿×÷€ ÀÁÂÃÄÅÆÇÈÉÊË",
		"ÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞß",
		"àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ",
		"Quick fjord, 21.5°C Il1 O0 S5 B8", NULL
	};
	static const char * const narrow[] = {
		"ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789", "abcdefghijklmnopqrstuvwxyz 23:59:59 漢",
		"!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~°", NULL
	};
	static const u8 colors[][3] = {
		[BACKGROUND] = { 16, 16, 16 }, [DARK] = { 36, 30, 30 },
		[LIT] = { 255, 56, 40 }, [CAPTION] = { 200, 200, 200 },
	};
	int i;

	heading("The normal font");
	matrix_lines("", normal);
	heading("The narrow font");
	matrix_lines("\033[Lf", narrow);
	heading("Seven segments");
	alphabet();

	printf("P6\n%d %d\n255\n", WIDTH, top);
	for (i = 0; i < WIDTH * top; i++)
		fwrite(colors[sheet[i / WIDTH][i % WIDTH]], 1, 3, stdout);

	return 0;
}
