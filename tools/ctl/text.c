// SPDX-License-Identifier: GPL-2.0
/* The command "text" shows words, or standard input line by line, at a pace that can be read. */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "lines.h"

/* poll() is not woken if another writer ends the scrolling, so look again this often. */
#define RECHECK_MS 500

struct shown_line {
	long long since_ns;
	unsigned int passes;
	bool scrolls;
};

static struct shown_line show_line(const struct display *display, const char *line)
{
	display_set(display, "message", line);

	return (struct shown_line) {
		.since_ns = now_ns(),
		.passes = display_number(display, "scroll_passes"),
		.scrolls = display_number(display, "scrolling"),
	};
}

static void wait_for_pass(const struct display *display, unsigned int passes)
{
	struct pollfd file = { open(display_path(display, "scroll_passes"), O_RDONLY), POLLPRI, 0 };
	char value[16] = "";

	while (pread(file.fd, value, sizeof(value) - 1, 0) > 0 &&
	       strtoul(value, NULL, 10) == passes && display_number(display, "scrolling"))
		poll(&file, 1, RECHECK_MS);

	close(file.fd);
}

/*
 * Gives people time to read the line. If it scrolls, this waits for one pass. If it
 * stands still, from the start or after that pass, this waits for the display's pause.
 */
static void wait_until_read(const struct display *display, struct shown_line shown)
{
	if (shown.scrolls && display_number(display, "scrolling")) {
		wait_for_pass(display, shown.passes);
		shown.since_ns = now_ns();
	}

	if (!display_number(display, "scrolling"))
		sleep_until(shown.since_ns +
			    display_number(display, "scroll_pause_ms") * NS_PER_MS);
}

static FILE *open_words(char **words)
{
	size_t len;
	char *text;
	FILE *file = open_memstream(&text, &len);

	if (!file)
		err(1, "cannot hold the text");

	for (; *words; words++)
		fprintf(file, "%s%c", *words, words[1] ? ' ' : '\n');
	if (fclose(file))
		err(1, "cannot hold the text");

	file = fmemopen(text, len, "r");
	if (!file)
		err(1, "cannot hold the text");

	return file;
}

void command_text(const struct options *options)
{
	struct lines lines = { .in = *options->words ? open_words(options->words) : stdin };
	struct shown_line shown = { };
	struct display display;
	char line[MAX_LINE];

	display_open(&display, options->display);

	while (lines_next(&lines, line)) {
		if (shown.since_ns)
			wait_until_read(&display, shown);
		shown = show_line(&display, line);
	}

	if (options->wait && shown.since_ns)
		wait_until_read(&display, shown);
}
