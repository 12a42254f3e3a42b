// SPDX-License-Identifier: GPL-2.0
/* Sees another program's text or picture, and tells when people have had time to read it. */

#include <limits.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "../common/lock-wait.h"
#include "../common/locks.h"
#include "../common/posts.h"
#include "../common/timing.h"
#include "reading.h"
#include "share.h"

/* A message comes unannounced, so people need a moment to look up. */
#define SHORTEST_VISIT_NS (3 * NS_PER_SECOND)

/* What an area shows. The frame is blank unless the display has a picture in place of text. */
struct sight {
	char text[MAX_PLAIN];
	uint8_t frame[MAX_FRAME];
	struct timespec written_at;
};

/* What another program has written, while it has the area. */
static struct {
	bool is_on;
	struct sight sight;
	struct reading reading;
} visit;

/* The font that the display has apart from visits, and the one that it had at the last look. */
static struct {
	char own[NAME_MAX + 1], last_seen[NAME_MAX + 1];
} fonts;

static sigset_t termination, blocked_in_sleep;

/* SIGTERM is let in only during a sleep, to end it. Sent again, it stays pending afterwards. */
static void send_again(int number)
{
	raise(number);
}

void share_start(void)
{
	sigemptyset(&termination);
	sigaddset(&termination, SIGTERM);
	sigprocmask(SIG_BLOCK, &termination, &blocked_in_sleep);
	sigdelset(&blocked_in_sleep, SIGTERM);
	signal(SIGTERM, send_again);
}

/* A visit's time counts only while it is in view, so wake up whenever a post comes or goes. */
void share_sleep(const struct area *area, long long ns)
{
	const struct timespec timeout = { ns / NS_PER_SECOND, ns % NS_PER_SECOND };
	bool watches = visit.is_on && display_has(&area->display, "posts");
	struct pollfd posts = { -1, 0, 0 };

	if (watches) {
		posts = display_watch_or_die(&area->display, "posts");
		display_reread_or_die(&area->display, "posts", posts);
	}

	if (!watches || posts_cover_or_die(&area->display) == visit.reading.is_covered)
		ppoll(&posts, 1, &timeout, &blocked_in_sleep);
	if (watches)
		close(posts.fd);
}

/* A font that changes between two looks with no new text is the user's choice for the display. */
static void follow_font(const struct area *area, bool has_news)
{
	const char *font;

	if (!display_has(&area->display, "font"))
		return;

	font = display_get_or_die(&area->display, "font");
	if (!*fonts.last_seen || (!has_news && strcmp(font, fonts.last_seen)))
		snprintf(fonts.own, sizeof(fonts.own), "%s", font);
	snprintf(fonts.last_seen, sizeof(fonts.last_seen), "%s", font);
}

/* If that font's file has been removed meanwhile, the other font stays. */
static void restore_font(const struct area *area)
{
	if (strcmp(fonts.own, fonts.last_seen))
		display_try_set(&area->display, "font", fonts.own);
	*fonts.last_seen = '\0';
	follow_font(area, false);
}

static void look(const struct area *area, int lock, struct sight *sight)
{
	snprintf(sight->text, sizeof(sight->text), "%s", area_get(area));
	if (!*sight->text && !*display_get_or_die(&area->display, "message"))
		display_read_or_die(&area->display, "frame", sight->frame, sizeof(sight->frame));

	/* A write to another row says nothing about this one. */
	if (area->row == ALL_ROWS)
		sight->written_at = content_written_at(lock);
}

static bool look_alike(const struct sight *a, const struct sight *b)
{
	return !strcmp(a->text, b->text) && !memcmp(a->frame, b->frame, sizeof(a->frame));
}

/* Whether someone else has written since the last look. The same line again counts too. */
static bool is_news(struct area *area, const struct sight *now)
{
	struct sight own = { };

	if (visit.is_on)
		return !look_alike(now, &visit.sight) ||
		       memcmp(&now->written_at, &visit.sight.written_at, sizeof(now->written_at));

	preview_plain(area->preview, area->shown, own.text);
	return !look_alike(now, &own);
}

enum share_turn share_look(struct area *area, int lock)
{
	struct sight now = { };
	bool has_news;

	look(area, lock, &now);
	has_news = is_news(area, &now);
	follow_font(area, has_news);
	if (has_news) {
		visit.is_on = true;
		visit.sight = now;
		reading_start(&visit.reading, area, area->row == ALL_ROWS ? "" : now.text);
		visit.reading.least_end_ns += SHORTEST_VISIT_NS;
	}

	if (is_told_to_end()) {
		if (!visit.is_on)
			area_put(area, "");
		signal(SIGTERM, SIG_DFL);
		sigprocmask(SIG_UNBLOCK, &termination, NULL);
	}

	if (!visit.is_on)
		return STILL_OURS;

	visit.is_on = !reading_is_over(area, &visit.reading);
	if (visit.is_on)
		return THEIRS;

	restore_font(area);
	return OURS_AGAIN;
}
