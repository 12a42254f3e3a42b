// SPDX-License-Identifier: GPL-2.0
/* The command "notify" makes a notice of its words, or of each line of standard input. */

#include <err.h>
#include <limits.h>
#include <string.h>

#include "../common/command.h"
#include "../common/duration.h"
#include "../common/notices.h"
#include "../common/timing.h"
#include "anchor.h"
#include "bidi.h"
#include "input.h"
#include "preview.h"
#include "printed.h"

/* At the start of a notice, these tell the driver which way to scroll it. */
#define LEFT_TO_RIGHT_MARK	"\u200e"
#define RIGHT_TO_LEFT_MARK	"\u200f"

static struct {
	bool wait, dismiss, dismiss_all;
	const char *time, *encoding, *anchor;
} config;

struct notifier {
	struct display display;
	/* The least time of each notice, or 0 for the display's own. */
	unsigned int ms;
	const char *anchor;
	/* Is NULL until a line is too long for one notice. */
	struct preview *preview;
	/* The value that notices_ended has when all of this program's notices are over. */
	unsigned long long last;
};

/* Makes a notice of the first @len bytes of @text. Returns false if it would be too long. */
static bool add_if_it_fits(struct notifier *notifier, const char *text, size_t len)
{
	const struct display *display = &notifier->display;
	char visual[MAX_LINE], notice[MAX_NOTICE_BYTES + 1];
	const char *mark = "";

	snprintf(visual, sizeof(visual), "%.*s", (int)len, text);

	/* If "text" has turned the display's direction for a line underneath, that is not ours. */
	if (put_in_visual_order(visual))
		mark = RIGHT_TO_LEFT_MARK;
	else if (has_right_to_left(display_get_or_die(display, "message")))
		mark = LEFT_TO_RIGHT_MARK;

	if (snprintf(notice, sizeof(notice), "%s%s%s", mark, notifier->anchor, visual) >
	    MAX_NOTICE_BYTES)
		return false;

	if (!line_is_blank(visual))
		notifier->last = notices_add_or_die(display, notice, notifier->ms);
	return true;
}

/* Returns a length of at most @most that ends after a blank, or else after a whole character. */
static size_t find_break(const char *text, size_t most)
{
	const char *blank;

	if (strlen(text) <= most)
		return strlen(text);

	blank = memrchr(text + most / 2, ' ', most - most / 2);
	if (blank)
		return blank + 1 - text;

	while ((text[most] & 0xc0) == 0x80)
		most--;
	return most;
}

/* A line that is too long becomes several notices. Its escapes go first, so that none is cut. */
static void add_line(struct notifier *notifier, const char *line)
{
	char plain[MAX_PLAIN];
	const char *rest;
	size_t len;

	if (add_if_it_fits(notifier, line, strlen(line)))
		return;

	if (!notifier->preview)
		notifier->preview = preview_open(&notifier->display);
	preview_plain(notifier->preview, line, plain);

	/* Arabic letters take more bytes in visual order, so a piece may have to be shorter. */
	for (rest = plain; *rest; rest += len) {
		len = find_break(rest, MAX_NOTICE_BYTES);
		while (!add_if_it_fits(notifier, rest, len))
			len = find_break(rest, len * 3 / 4);
	}
}

static unsigned int parse_least_ms(void)
{
	long long ms = config.time ? parse_duration_or_die("--for", config.time) / NS_PER_MS : 0;

	if (config.time && (ms < MIN_NOTICE_MS || ms > MAX_NOTICE_MS))
		errx(USAGE_ERROR, "--for takes a time from 100ms to 1h");

	return ms;
}

static void run_notify(const char *name, char **words)
{
	struct notifier notifier = {
		.ms = parse_least_ms(),
		.anchor = parse_anchor_or_die(config.anchor),
	};
	struct display *display = &notifier.display;
	char line[MAX_LINE];
	struct input input;

	input_open(&input, words, config.encoding);
	display_open_or_die(display, name);
	if (!display_has(display, "notice"))
		errx(1, NO_NOTICES);

	if (config.dismiss_all)
		notices_dismiss_all_or_die(display);
	else if (config.dismiss)
		display_set_or_die(display, "notice", "");
	if ((config.dismiss || config.dismiss_all) && !*words)
		return;

	while (input_next(&input, line))
		add_line(&notifier, line);

	if (config.wait)
		notices_wait_or_die(display, notifier.last);
}

const struct command notify_command = {
	.name = "notify",
	.help = "notify [OPTION...] [WORD...] show the words, or each line of input, for a while",
	.options = (const struct command_option[]) {
		{ "for", "show each for at least so long, such as 10s", NULL, &config.time,
		  "TIME" },
		{ "wait", "return when all have been shown", &config.wait },
		{ "pin", ANCHOR_HELP, NULL, &config.anchor, "TEXT" },
		{ "dismiss", "end the notice that is showing", &config.dismiss },
		{ "dismiss-all", "end that and all that are waiting", &config.dismiss_all },
		{ "encoding", "read another encoding than UTF-8 or UTF-16", NULL, &config.encoding,
		  "NAME" },
		{ }
	},
	.max_words = INT_MAX,
	.run = run_notify,
};
