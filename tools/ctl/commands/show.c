// SPDX-License-Identifier: GPL-2.0
/* The command "show" draws what a display shows, in the terminal or as a PBM image. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../common/chain.h"
#include "../common/command.h"
#include "../common/display.h"
#include "../common/notices.h"
#include "../common/timing.h"
#include "../text/bidi.h"
#include "../text/preview.h"

#define WATCH_PERIOD_NS (20 * NS_PER_MS)

struct view {
	uint8_t frame[MAX_FRAME];
	int intensity;
	/* For each of the display's chips, bit n is set if DIGn has a single LED. */
	uint8_t led_lines[MAX_CHIPS];
	/* A line that names those LEDs, and says which are lit. */
	char leds[4096];
};

static void read_leds(const struct display *display, struct view *view)
{
	bool enable = display_number_or_die(display, "enable");
	bool test = display_number_or_die(display, "test");
	size_t count, len = 0, i;
	struct single_led *leds = chain_list_leds_or_die(display, &count);
	unsigned int first;

	chain_is_zone_or_die(display, &first);
	memset(view->leds, 0, sizeof(view->leds));
	for (i = 0; i < count; i++) {
		bool glows = test || (enable && leds[i].lit);

		if (leds[i].chip - first >= display->chips)
			continue;

		view->led_lines[leds[i].chip - first] |= 1 << leds[i].dig;
		if (len < sizeof(view->leds))
			len += snprintf(view->leds + len, sizeof(view->leds) - len, "%s[%c] %s",
					len ? "  " : "", glows ? '*' : ' ', leds[i].name);
	}

	free(leds);
}

static void decode_code_b(const struct display *display, struct view *view)
{
	static const uint8_t segments[16] = {
		0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70,
		0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0x00,
	};
	unsigned int size = frame_size(&display->size), digits = display->digits_per_chip, i;
	unsigned int decode = display_number_or_die(display, "decode");
	unsigned int lines[MAX_CHIPS] = { }, chips[MAX_CHIPS] = { };
	bool reversed = display_number_or_die(display, "digits_reversed");
	uint8_t *frame = view->frame;

	/* Between an upgrade and the next boot, the driver may be one without tables. */
	if (!display_get_list_or_die(display, "digit_lines", lines))
		for (i = 0; i < digits; i++)
			lines[i] = reversed ? i : digits - 1 - i;
	display_get_list_or_die(display, "module_order", chips);

	/* The driver does not have a line decoded that has a single LED. */
	for (i = 0; i < size; i++)
		if ((decode & ~view->led_lines[chips[i / digits]]) >> lines[i % digits] & 1)
			frame[i] = (frame[i] & 0x80) | segments[frame[i] & 0xf];
}

static void invert(uint8_t *frame, size_t size)
{
	while (size--)
		frame[size] = ~frame[size];
}

/*
 * The attribute "frame" has what is underneath a notice. So this draws the notice anew, and
 * scrolls it by the time since this program first saw it. Returns false if there is none.
 */
static bool draw_notice(const struct display *display, struct view *view)
{
	static unsigned int last_ended;
	static struct preview *preview;
	static long long seen_ns;
	char notice[MAX_LINE];
	unsigned int ended;

	if (!notices_count_or_die(display))
		return false;

	ended = display_number_or_die(display, "notices_ended");
	if (!preview || ended != last_ended)
		seen_ns = now_ns();
	if (!preview)
		preview = preview_open(display);
	last_ended = ended;

	snprintf(notice, sizeof(notice), "%s", display_get_or_die(display, "notice"));
	preview_notice(preview, notice, has_right_to_left(notice), now_ns() - seen_ns, view->frame);
	return true;
}

static void read_view(const struct display *display, struct view *view)
{
	size_t size = display_read_or_die(display, "frame", view->frame, sizeof(view->frame));
	bool has_notice = draw_notice(display, view);

	view->intensity = display_number_or_die(display, "intensity");
	read_leds(display, view);
	if (display_number_or_die(display, "test"))
		memset(view->frame, 0xff, size);
	else if (!display_number_or_die(display, "enable"))
		memset(view->frame, 0, size);
	else if (display_has(display, "decode") && !has_notice)
		decode_code_b(display, view);
	else if (display_has(display, "invert") && display_number_or_die(display, "invert"))
		invert(view->frame, size);
}

static void draw(const struct display *display, const struct view *view, bool pbm)
{
	static unsigned int lines;
	bool terminal = isatty(STDOUT_FILENO);

	if (pbm) {
		draw_pbm(stdout, &display->size, view->frame);
		return;
	}

	if (lines && terminal)
		printf("\033[%uA", lines);
	else if (lines)
		putchar('\n');

	/* Turn line wrapping off. A wide display can be read when cut off, but not when wrapped. */
	fputs(terminal ? "\033[?7l" : "", stdout);
	lines = draw_terminal(stdout, &display->size, view->frame,
			      terminal && !getenv("NO_COLOR") ? view->intensity : NO_COLOR);
	if (*view->leds) {
		puts(view->leds);
		lines++;
	}
	fputs(terminal ? "\033[?7h" : "", stdout);
}

static struct {
	bool watch, pbm;
} config;

static void run_show(const char *name, char **words)
{
	struct view view = { }, drawn = { .intensity = -1 };
	struct display display;

	(void)words;
	display_open_or_die(&display, name);
	setvbuf(stdout, NULL, _IOFBF, 0);

	for (;;) {
		read_view(&display, &view);
		if (memcmp(&view, &drawn, sizeof(view)))
			draw(&display, &view, config.pbm);
		if (!config.watch || fflush(stdout))
			return;

		drawn = view;
		sleep_until(now_ns() + WATCH_PERIOD_NS);
	}
}

const struct command show_command = {
	.name = "show",
	.help = "show [OPTION...]             draw what the display shows",
	.options = (const struct command_option[]) {
		{ "watch", "draw it again whenever it changes", &config.watch },
		{ "pbm", "write it as a PBM image", &config.pbm },
		{ }
	},
	.run = run_show,
};
