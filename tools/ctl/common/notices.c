// SPDX-License-Identifier: GPL-2.0
/* Adds notices with a time of their own, waits for them, and dismisses them. */

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "locks.h"
#include "notices.h"

#define QUEUE_LENGTH 32

unsigned int notices_count_or_die(const struct display *display)
{
	return display_has(display, "notices") ? display_number_or_die(display, "notices") : 0;
}

static unsigned long long count_ended(const struct display *display)
{
	return strtoull(display_get_or_die(display, "notices_ended"), NULL, 10);
}

/* Returns how many notices have ever been added. One may end between the two readings. */
static unsigned long long count_added(const struct display *display)
{
	unsigned long long ended, waiting;

	do {
		ended = count_ended(display);
		waiting = notices_count_or_die(display);
	} while (ended != count_ended(display));

	return ended + waiting;
}

/* Sleeps until @attribute is from @least to @most. */
static void wait_for(const struct display *display, const char *attribute, unsigned long long least,
		     unsigned long long most)
{
	struct pollfd file = display_watch_or_die(display, attribute);
	unsigned long long value;

	while (value = display_reread_or_die(display, attribute, file),
	       value < least || value > most)
		poll(&file, 1, -1);

	close(file.fd);
}

/* Returns 0 or an errno. No signal may end the program while notice_ms is not the user's. */
static int write_for(const struct display *display, const char *text, unsigned int ms)
{
	char usual[sizeof("4294967295")], own[sizeof(usual)];
	sigset_t all, before;
	int error;

	snprintf(usual, sizeof(usual), "%u", display_number_or_die(display, "notice_ms"));
	snprintf(own, sizeof(own), "%u", ms);
	if (!ms || !strcmp(own, usual))
		return display_try_set(display, "notice", text);

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	error = display_try_set(display, "notice_ms", own);
	if (!error)
		error = display_try_set(display, "notice", text);

	/* The driver takes the value even if it reports an error of the bus. */
	display_try_set(display, "notice_ms", usual);
	sigprocmask(SIG_SETMASK, &before, NULL);

	return error;
}

unsigned long long notices_add_or_die(const struct display *display, const char *text,
				      unsigned int ms)
{
	unsigned long long added;
	int lock, error;

	/* Another program may take the room first. */
	do {
		wait_for(display, "notices", 0, QUEUE_LENGTH - 1);
		lock = lock_notices(display->name);
		error = write_for(display, text, ms);
		added = count_added(display);
		unlock(lock);
	} while (error == EBUSY);

	if (error)
		die_of_display_error(display_path(display, "notice"), error);

	return added;
}

void notices_wait_or_die(const struct display *display, unsigned long long ended)
{
	wait_for(display, "notices_ended", ended, -1ULL);
}

void notices_dismiss_all_or_die(const struct display *display)
{
	int lock = lock_notices(display->name);
	unsigned long long added = count_added(display);

	while (count_ended(display) < added)
		display_set_or_die(display, "notice", "");

	unlock(lock);
}
