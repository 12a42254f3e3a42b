// SPDX-License-Identifier: GPL-2.0
/* The command "clock" shows the time, and updates it at the start of each second. */

#include <err.h>
#include <locale.h>

#include "commands.h"

#define WITH_SECONDS	"%H:%M:%S"
#define WITHOUT_SECONDS	"%H:%M"

static void format_time(char *line, size_t size, const char *format)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	if (!strftime(line, size, format, localtime(&now.tv_sec)))
		errx(1, "the format gives no text, or over %zu bytes", size - 1);
}

/* Only the driver knows how wide text is in its font. In "digits" it refuses what does not fit. */
static bool has_room_for_seconds(const struct display *display)
{
	char line[sizeof("23:59:59")];

	format_time(line, sizeof(line), WITH_SECONDS);
	return !display_try_set(display, "digits", line);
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
		format = has_room_for_seconds(&display) ? WITH_SECONDS : WITHOUT_SECONDS;
	if (*format == '+')
		format++;

	for (;;) {
		format_time(line, sizeof(line), format);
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
