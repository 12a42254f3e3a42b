// SPDX-License-Identifier: GPL-2.0
/* The command "clock" shows the time, and updates it at the start of each second. */

#include <err.h>
#include <locale.h>
#include <string.h>

#include "commands.h"

/* The width that "23:59:59" needs, on 7-segment digits and on a matrix. */
#define SECONDS_DIGITS	6
#define SECONDS_PIXELS	39

/* In a font of another width, this many of its widest characters are sure to be enough. */
#define SECONDS_CHARACTERS 8

static bool has_room_for_seconds(const struct display *display)
{
	const char *font = display_has(display, "font") ? display_get(display, "font") : "normal";

	if (strcmp(font, "normal") && strcmp(font, "narrow") && strcmp(font, "tall"))
		return display_number(display, "num_chars") >= SECONDS_CHARACTERS;

	return display->size.width >= (display->size.matrix ? SECONDS_PIXELS : SECONDS_DIGITS);
}

void command_clock(const struct options *options)
{
	const char *format = options->words[0];
	struct display display;
	struct timespec now;
	char line[256];

	setlocale(LC_TIME, "");
	display_open(&display, options->display);
	if (!format)
		format = has_room_for_seconds(&display) ? "%H:%M:%S" : "%H:%M";
	if (*format == '+')
		format++;

	for (;;) {
		clock_gettime(CLOCK_REALTIME, &now);
		if (!strftime(line, sizeof(line), format, localtime(&now.tv_sec)))
			errx(1, "the format gives no text, or over %zu bytes", sizeof(line) - 1);

		display_set(&display, "message", line);

		/*
		 * Work out the time to the next second anew on each round. That way
		 * errors do not add up, and the display follows when the system's clock
		 * is set.
		 */
		clock_gettime(CLOCK_REALTIME, &now);
		sleep_until(now_ns() + NS_PER_SECOND - now.tv_nsec);
	}
}
