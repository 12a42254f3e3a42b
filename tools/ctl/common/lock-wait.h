/* SPDX-License-Identifier: GPL-2.0 */
/* Waits for a lock of fcntl(), but only for a short time, since its holder may be stopped. */
#ifndef LOCK_WAIT_H
#define LOCK_WAIT_H

#include <fcntl.h>
#include <stdbool.h>

struct lock_kind {
	/* The Python module has the same names, so that each learns from the other's waits. */
	const char *name;
	/* This program has given up on the lock, and has not had it since. */
	bool is_stuck;
};

/* Whether a SIGTERM is pending. That can be so only in a program that has blocked it. */
bool is_told_to_end(void);

/* Takes the lock @wanted on the file @fd, or gives up. A pending SIGTERM ends the wait too. */
void lock_unless_stuck(int fd, const struct flock *wanted, struct lock_kind *kind);

#endif
