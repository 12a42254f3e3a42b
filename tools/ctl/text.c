// SPDX-License-Identifier: GPL-2.0
/* The command "text" shows words, or standard input line by line, at a pace that can be read. */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "bidi.h"
#include "commands.h"
#include "encoding.h"
#include "lines.h"
#include "utf8.h"

/* poll() is not woken if another writer ends the scrolling, so look again this often. */
#define RECHECK_MS 500

/* How long a program may take to end after it has written its last line. */
#define ENDING_MS 200

struct shown_line {
	long long since_ns;
	unsigned int passes;
	bool scrolls;
};

struct ticker {
	struct display display;
	/* The input as it comes, and the reader of its lines. */
	FILE *in;
	struct lines lines;
	bool wait, has_warned_of_encoding;
	/* The line on the display. Its @since_ns is 0 until there is one. */
	struct shown_line shown;
};

/*
 * The driver does not start a line over if it is the same as before, or if it is moving
 * and only its numbers differ. After an empty line, every line starts from its beginning.
 */
static void force_restart(const struct display *display)
{
	if (display_number(display, "scrolling") ||
	    !strcmp(display_get(display, "scroll_mode"), "once"))
		display_set(display, "message", "");
}

/*
 * A line that is read from the right scrolls to the right. After such a line, the
 * direction goes back to "left". Otherwise it stays as the user has set it.
 */
static void set_direction(const struct display *display, bool right_to_left)
{
	if (!display_has(display, "scroll_direction"))
		return;

	if (right_to_left)
		display_set(display, "scroll_direction", "right");
	else if (has_right_to_left(display_get(display, "message")))
		display_set(display, "scroll_direction", "left");
}

static struct shown_line show_line(const struct display *display, const char *line, bool restart)
{
	char visual[MAX_LINE];

	snprintf(visual, sizeof(visual), "%s", line);
	set_direction(display, put_in_visual_order(visual));
	if (restart)
		force_restart(display);
	display_set(display, "message", visual);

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

/* Shows @line as soon as the one before it has been read. */
static void show_next(struct ticker *ticker, const char *line)
{
	if (ticker->shown.since_ns)
		wait_until_read(&ticker->display, ticker->shown);

	ticker->shown = show_line(&ticker->display, line, ticker->shown.since_ns || ticker->wait);
}

static void check_encoding(struct ticker *ticker, const char *line)
{
	if (ticker->has_warned_of_encoding || utf8_is_valid(line))
		return;

	warnx("the input is not UTF-8, so it is read as Windows-1252; --encoding names another");
	ticker->has_warned_of_encoding = true;
}

/* Whether all the input is there already, so that reading on will not have to wait. */
static bool input_is_complete(FILE *in, int timeout_ms)
{
	struct pollfd hangup = { fileno(in), POLLRDHUP, 0 };
	struct stat info;

	if (fstat(hangup.fd, &info) || S_ISREG(info.st_mode))
		return true;

	return poll(&hangup, 1, timeout_ms) > 0;
}

/*
 * A blank line clears the display, unless only blank lines follow it. To know that,
 * it is held back until the next text has been read. But a program that is still
 * running may write no more for hours, so its blank line cannot be held back.
 */
static bool can_hold_back_blank(const struct ticker *ticker)
{
	if (input_is_complete(ticker->in, ENDING_MS))
		return true;

	wait_until_read(&ticker->display, ticker->shown);
	return input_is_complete(ticker->in, 0);
}

static void show_all_lines(struct ticker *ticker)
{
	char line[MAX_LINE], last_text[MAX_LINE] = "";
	unsigned int held_back = 0;
	bool cleared = false;

	while (lines_next(&ticker->lines, line)) {
		check_encoding(ticker, line);

		if (!line_is_blank(line)) {
			for (; held_back; held_back--)
				show_next(ticker, "");
			show_next(ticker, line);
			memcpy(last_text, line, sizeof(line));
			cleared = false;
		} else if (*last_text && can_hold_back_blank(ticker)) {
			held_back++;
		} else {
			show_next(ticker, line);
			cleared = true;
		}
	}

	/* The blank lines have turned out to be the end of the input, so bring the text back. */
	if (cleared && *last_text)
		show_line(&ticker->display, last_text, false);
}

void command_text(const struct options *options)
{
	struct ticker ticker = {
		.in = *options->words ? open_words(options->words) : stdin,
		.wait = options->wait,
	};

	ticker.lines.in = ticker.in;
	if (options->encoding) {
		ticker.lines.in = open_as_utf8(ticker.in, options->encoding);
		ticker.lines.encoding = BYTES;
	}
	if (!ticker.lines.in)
		errx(USAGE_ERROR, "no encoding \"%s\": \"iconv -l\" lists them", options->encoding);

	display_open(&ticker.display, options->display);
	show_all_lines(&ticker);

	if (ticker.wait && ticker.shown.since_ns)
		wait_until_read(&ticker.display, ticker.shown);
}
