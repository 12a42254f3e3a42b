/* SPDX-License-Identifier: GPL-2.0 */
/* Lets a program that writes again and again give way to what other programs write. */
#ifndef SHARE_H
#define SHARE_H

#include "area.h"

enum share_turn {
	STILL_OURS,
	THEIRS,		/* another program has written to the area, and people are reading that */
	OURS_AGAIN,
};

/*
 * From this call on, SIGTERM ends the program only in share_look(). That first erases the
 * program's own text, which would be out of date, but leaves another program's alone.
 */
void share_start(void);
/* Sleeps for @ns, or until SIGTERM comes, or until there is a reason to look again. */
void share_sleep(const struct area *area, long long ns);

/*
 * Says whose turn it is in @area, which needs a preview. The caller holds @lock, which
 * is from lock_content_to_look(), until it has written. So it overwrites nothing unseen.
 * A font that has come with the other program's text goes with it too.
 */
enum share_turn share_look(struct area *area, int lock);

#endif
