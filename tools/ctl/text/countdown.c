// SPDX-License-Identifier: GPL-2.0
/* The command "countdown" shows the time that is left, and ends when there is none. */

#include <errno.h>
#include <stdio.h>

#include "../common/command.h"
#include "../common/duration.h"
#include "../common/timing.h"
#include "direction.h"
#include "preview.h"

#define MINUTE		60
#define HOUR		(60 * MINUTE)
#define MAX_FORMS	5
#define MAX_FORM	32

struct countdown {
	struct display display;
	/* The second one is NULL, unless the display is a matrix. */
	struct preview *in_its_font, *in_narrow_font;
};

/* Lists the ways to write @seconds, from the most exact to the shortest. Returns their number. */
static unsigned int list_forms(long long seconds, char forms[MAX_FORMS][MAX_FORM])
{
	long long minutes_up = (seconds + MINUTE - 1) / MINUTE;
	unsigned int count = 0;

	if (seconds >= HOUR)
		snprintf(forms[count++], MAX_FORM, "%lld:%02lld:%02lld", seconds / HOUR,
			 seconds % HOUR / MINUTE, seconds % MINUTE);
	snprintf(forms[count++], MAX_FORM, "%lld:%02lld", seconds / MINUTE, seconds % MINUTE);

	if (seconds >= HOUR) {
		snprintf(forms[count++], MAX_FORM, "%lldh%02lld", minutes_up / MINUTE,
			 minutes_up % MINUTE);
		snprintf(forms[count++], MAX_FORM, "%lldh", (seconds + HOUR - 1) / HOUR);
	} else if (seconds >= MINUTE) {
		snprintf(forms[count++], MAX_FORM, "%lld'", minutes_up);
		snprintf(forms[count++], MAX_FORM, "%lld", minutes_up);
	} else {
		snprintf(forms[count++], MAX_FORM, "%lld", seconds);
	}

	return count;
}

/* The narrow font is sent as a picture, so that the display keeps the font that it has. */
static bool show_if_it_fits(struct countdown *countdown, const char *text)
{
	const struct display *display = &countdown->display;
	uint8_t frame[MAX_FRAME];

	if (preview_width(countdown->in_its_font, text) <= display->size.width) {
		display_set_or_die(display, "message", text);
		return true;
	}

	if (!countdown->in_narrow_font ||
	    preview_width(countdown->in_narrow_font, text) > display->size.width)
		return false;

	preview_frame(countdown->in_narrow_font, text, frame);
	display_write_or_die(display, "frame", frame, frame_size(&display->size));
	return true;
}

static void show_seconds(struct countdown *countdown, long long seconds)
{
	char forms[MAX_FORMS][MAX_FORM];
	unsigned int count = list_forms(seconds, forms), i;

	preview_update(countdown->in_its_font);
	for (i = 0; i < count; i++)
		if (show_if_it_fits(countdown, forms[i]))
			return;

	display_set_or_die(&countdown->display, "message", "-");
}

/* Unlike the usual clock, this one goes on during a suspend, as a kitchen timer would. */
static long long boot_time_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

static void sleep_until_boot_time(long long ns)
{
	struct timespec end = { ns / NS_PER_SECOND, ns % NS_PER_SECOND };

	while (clock_nanosleep(CLOCK_BOOTTIME, TIMER_ABSTIME, &end, NULL) == EINTR)
		;
}

static void run_countdown(const char *name, char **words)
{
	long long end_ns = boot_time_ns() +
			   parse_duration_or_die("countdown", *words ? *words : "");
	struct countdown countdown = { };
	long long seconds;

	display_open_or_die(&countdown.display, name);
	direction_follow(&countdown.display, false);
	countdown.in_its_font = preview_open(&countdown.display);
	if (countdown.display.size.matrix)
		countdown.in_narrow_font = preview_open_narrow(&countdown.display);

	/* Each step is reckoned from the end, so delays do not add up. */
	while ((seconds = (end_ns - boot_time_ns() + NS_PER_SECOND - 1) / NS_PER_SECOND) > 0) {
		show_seconds(&countdown, seconds);
		sleep_until_boot_time(end_ns - (seconds - 1) * NS_PER_SECOND);
	}

	show_seconds(&countdown, 0);
}

const struct command countdown_command = {
	.name = "countdown",
	.help = "countdown TIME               count down from a time such as 3m or 1:30 to 0:00",
	.max_words = 1,
	.run = run_countdown,
};
