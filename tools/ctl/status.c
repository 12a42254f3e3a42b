// SPDX-License-Identifier: GPL-2.0
/* The command "status" lists the displays and their settings. */

#include <stdio.h>

#include "commands.h"

static const char * const settings[] = {
	"message", "enable", "test", "intensity", "blink_ms", "invert", "font", "align",
	"scroll_mode", "scroll_direction", "scroll_restart", "scroll_step_ms", "scroll_pause_ms",
	"scroll_passes", "scrolling", "fold_dots", "decode", "scan_limit", "refresh_ms",
	"chain_reversed", "digits_reversed", "wiring", "serpentine", "rotation", NULL
};

/*
 * Prints the rows of a message aligned below each other. Custom glyphs have the codes
 * of control characters, so they are printed as numbers, which the terminal does not
 * act on.
 */
static void print_value(const char *value)
{
	for (; *value; value++) {
		if (*value == '\n')
			printf("\n%19s", "");
		else if ((unsigned char)*value < ' ')
			printf("\\%d", *value);
		else
			putchar(*value);
	}
	putchar('\n');
}

static void print_display(const char *name)
{
	const char * const *setting;
	struct display display;

	display_open(&display, name);
	printf("/dev/%s: %s, %u chip%s, %u x %u %s\n", display.name, display_get(&display, "type"),
	       display.chips, display.chips == 1 ? "" : "s", display.size.width,
	       display.size.height, display.size.matrix ? "pixels" : "digits");

	for (setting = settings; *setting; setting++) {
		if (display_has(&display, *setting)) {
			printf("  %-16s ", *setting);
			print_value(display_get(&display, *setting));
		}
	}
}

void command_status(const struct options *options)
{
	glob_t folders;
	size_t i;

	if (options->display) {
		print_display(options->display);
		return;
	}

	display_list(&folders);
	for (i = 0; i < folders.gl_pathc; i++)
		print_display(folders.gl_pathv[i]);
}
