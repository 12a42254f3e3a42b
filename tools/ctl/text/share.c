// SPDX-License-Identifier: GPL-2.0
/* Sees another program's text or picture, and tells when people have had time to read it. */

#include <signal.h>
#include <string.h>

#include "../common/locks.h"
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

static sigset_t termination;

void share_start(void)
{
	sigemptyset(&termination);
	sigaddset(&termination, SIGTERM);
	signal(SIGTERM, SIG_DFL);
	sigprocmask(SIG_BLOCK, &termination, NULL);
}

/* Waits up to @ns for SIGTERM, and leaves it pending. Returns whether it has come. */
static bool wait_for_termination(long long ns)
{
	const struct timespec timeout = { ns / NS_PER_SECOND, ns % NS_PER_SECOND };

	return sigtimedwait(&termination, NULL, &timeout) == SIGTERM && !raise(SIGTERM);
}

void share_sleep(long long ns)
{
	wait_for_termination(ns);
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

	look(area, lock, &now);
	if (is_news(area, &now)) {
		visit.is_on = true;
		visit.sight = now;
		reading_start(&visit.reading, area, area->row == ALL_ROWS ? "" : now.text);
		visit.reading.least_end_ns += SHORTEST_VISIT_NS;
	}

	if (wait_for_termination(0)) {
		if (!visit.is_on)
			area_put(area, "");
		sigprocmask(SIG_UNBLOCK, &termination, NULL);
	}

	if (!visit.is_on)
		return STILL_OURS;

	visit.is_on = !reading_is_over(area, &visit.reading);
	return visit.is_on ? THEIRS : OURS_AGAIN;
}
