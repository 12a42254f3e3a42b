// SPDX-License-Identifier: GPL-2.0
/* The command "show" draws what a display shows, in the terminal or as a PBM image. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../common/chain.h"
#include "../common/command.h"
#include "../common/display.h"
#include "../common/posts.h"
#include "../common/timing.h"
#include "old-frame.h"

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
	bool enable = display_number_or_die(display, "enable") ||
		      (display_has(display, "posts") &&
		       posts_count_or_die(display, "alert", NULL, true));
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

static void read_view(const struct display *display, struct view *view)
{
	view->intensity = display_number_or_die(display, "intensity");
	read_leds(display, view);
	if (display_has(display, "frame_shown"))
		display_read_or_die(display, "frame_shown", view->frame, sizeof(view->frame));
	else
		read_frame_of_old_driver(display, view->led_lines, view->frame);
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
