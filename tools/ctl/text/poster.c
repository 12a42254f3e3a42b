// SPDX-License-Identifier: GPL-2.0
/* Reads the options of a post, and puts each line into the form that the driver needs. */

#include <err.h>
#include <string.h>
#include <unistd.h>

#include "../common/command.h"
#include "../common/duration.h"
#include "../common/timing.h"
#include "bidi.h"
#include "missing.h"
#include "poster.h"
#include "printed.h"

/* At the start of a post, these tell the driver which way to scroll it. */
#define LEFT_TO_RIGHT_MARK	"\u200e"
#define RIGHT_TO_LEFT_MARK	"\u200f"

#define NAME_CHARACTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

static long long parse_ms(const char *option, const char *word)
{
	return word ? parse_duration_or_die(option, word) / NS_PER_MS : 0;
}

static struct post_words parse_options(const char *kind, const struct poster_options *options)
{
	long long ms = parse_ms("--for", options->time);
	long long life_ms = parse_ms("--life", options->life);
	const char *name = options->name;

	if (options->time && (ms < MIN_POST_MS || ms > MAX_POST_MS))
		errx(USAGE_ERROR, "--for takes a time from 100ms to 1h");
	if (options->life && (!life_ms || life_ms > MAX_LIFE_MS))
		errx(USAGE_ERROR, "--life takes a time from 1ms to 30d");
	if (name && (!*name || name[strspn(name, NAME_CHARACTERS)] || strlen(name) > MAX_POST_NAME))
		errx(USAGE_ERROR, "a name has 1 to %d letters, digits, - and _", MAX_POST_NAME);

	return (struct post_words) {
		.kind = kind,
		.name = name,
		.ms = ms,
		.life_ms = life_ms,
		.bar = options->bar ? parse_number_or_die("--bar", options->bar, 0, 100) : NO_BAR,
	};
}

void poster_open(struct poster *poster, const char *kind, const struct poster_options *options,
		 const char *display, char **words)
{
	bool is_plain_notice = !strcmp(kind, "notice") && !options->name && !options->life &&
			       !options->bar;
	static char empty[1], *blank_line[] = { empty, NULL };

	*poster = (struct poster) {
		.words = parse_options(kind, options),
		.anchor = parse_anchor_or_die(options->anchor),
	};

	/* Whoever types a bar without words does not mean to go on typing. */
	if (options->bar && !*words && isatty(STDIN_FILENO))
		words = blank_line;

	input_open(&poster->input, words, options->encoding);
	display_open_or_die(&poster->display, display);
	if (!is_plain_notice || !display_has(&poster->display, "notice"))
		posts_need_or_die(&poster->display);
}

bool poster_next(struct poster *poster, char line[MAX_LINE])
{
	bool is_first = !poster->has_read;

	poster->has_read = true;
	if (input_next(&poster->input, line))
		return true;

	*line = '\0';
	return is_first && poster->words.bar != NO_BAR;
}

bool poster_skips(const struct poster *poster, const char *line)
{
	return poster->words.bar == NO_BAR && line_is_blank(line);
}

bool poster_send_if_it_fits(struct poster *poster, const char *text, size_t len)
{
	const struct display *display = &poster->display;
	char visual[MAX_LINE], post[MAX_POST_BYTES + 1];
	const char *mark = "";

	snprintf(visual, sizeof(visual), "%.*s", (int)len, text);

	/* If "text" has turned the display's direction for a line underneath, that is not ours. */
	if (put_in_visual_order(visual))
		mark = RIGHT_TO_LEFT_MARK;
	else if (has_right_to_left(display_get_or_die(display, "message")))
		mark = LEFT_TO_RIGHT_MARK;

	if (snprintf(post, sizeof(post), "%s%s%s", mark, poster->anchor, visual) > MAX_POST_BYTES)
		return false;

	if (!poster_skips(poster, visual)) {
		poster->last_notice = posts_add_or_die(display, &poster->words, post);
		warn_of_missing_characters(display, post);
	}

	return true;
}

void poster_send_or_die(struct poster *poster, const char *line)
{
	if (!poster_send_if_it_fits(poster, line, strlen(line)))
		errx(1, "the text is too long: a post takes at most %d bytes", MAX_POST_BYTES);
}
