/* SPDX-License-Identifier: GPL-2.0 */
/* A poster turns lines into posts, for the commands "notify", "page" and "alert". */
#ifndef POSTER_H
#define POSTER_H

#include "../common/posts.h"
#include "anchor.h"
#include "input.h"

/* The arguments of the options that those commands share. Any may be NULL. */
struct poster_options {
	const char *time, *life, *bar, *name, *anchor, *encoding;
};

#define FOR_HELP	"show it for at least so long, such as 10s"
#define LIFE_HELP	"drop it after so long, shown or not"
#define BAR_HELP	"light the bottom row of a matrix that far"
#define NAME_HELP	"call it so, and replace any post of that name"

struct poster {
	struct display display;
	struct post_words words;
	const char *anchor;
	struct input input;
	bool has_read;
	/* The value that notices_ended has when all of this program's notices are over. */
	unsigned long long last_notice;
};

/* Checks the @options, and opens the @display. The lines are the @words, or standard input. */
void poster_open(struct poster *poster, const char *kind, const struct poster_options *options,
		 const char *display, char **words);
/* Reads the next line. A bar with no text at all gets one blank line. */
bool poster_next(struct poster *poster, char line[MAX_LINE]);
/* Whether @line would make a post with nothing to see, which is not sent. */
bool poster_skips(const struct poster *poster, const char *line);
/* Makes a post of the first @len bytes of @text. Returns false if it would be too long. */
bool poster_send_if_it_fits(struct poster *poster, const char *text, size_t len);
void poster_send_or_die(struct poster *poster, const char *line);

#endif
