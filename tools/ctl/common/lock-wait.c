// SPDX-License-Identifier: GPL-2.0
/*
 * A shell loop starts a new program for each write, and those must not all pay for the same
 * stuck lock. So a program that gives up leaves a mark in /tmp, and the next one that gets the
 * lock removes it. The mark is an empty folder, because making one never follows a link.
 */

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

#include "lock-wait.h"
#include "timing.h"

#define LONGEST_WAIT_MS	1500
/* The wait is interrupted this often. With a mark, it ends at the first time. */
#define TICK_MS		50

static void interrupt_only(int number)
{
	(void)number;
}

bool is_told_to_end(void)
{
	sigset_t pending;

	return !sigpending(&pending) && sigismember(&pending, SIGTERM);
}

/* Returns whether it has got the lock. Only a signal can end the kernel's wait for one. */
static bool wait_for_lock(int fd, const struct flock *wanted, int ms)
{
	const struct itimerval ticks = { { 0, TICK_MS * 1000 }, { 0, TICK_MS * 1000 } };
	const struct sigaction action = { .sa_handler = interrupt_only };
	long long end_ns = now_ns() + ms * NS_PER_MS;
	struct sigaction old_action;
	struct itimerval old_timer;
	sigset_t alarm, old_mask;
	bool has_lock;

	sigemptyset(&alarm);
	sigaddset(&alarm, SIGALRM);
	sigaction(SIGALRM, &action, &old_action);
	sigprocmask(SIG_UNBLOCK, &alarm, &old_mask);
	setitimer(ITIMER_REAL, &ticks, &old_timer);

	do {
		has_lock = !fcntl(fd, F_OFD_SETLKW, wanted);
	} while (!has_lock && errno == EINTR && now_ns() < end_ns && !is_told_to_end());

	setitimer(ITIMER_REAL, &old_timer, NULL);
	sigprocmask(SIG_SETMASK, &old_mask, NULL);
	sigaction(SIGALRM, &old_action, NULL);

	return has_lock;
}

void lock_unless_stuck(int fd, const struct flock *wanted, struct lock_kind *kind)
{
	bool has_lock = !fcntl(fd, F_OFD_SETLK, wanted);
	struct stat file = { };
	char mark[80];

	/* A display that is made anew has another inode, and so starts without a mark. */
	fstat(fd, &file);
	snprintf(mark, sizeof(mark), "/tmp/.max7219-stuck-%u-%llu-%s", geteuid(),
		 (unsigned long long)file.st_ino, kind->name);

	if (!has_lock && !kind->is_stuck) {
		has_lock = wait_for_lock(fd, wanted, access(mark, F_OK) ? LONGEST_WAIT_MS : 0);
		if (!has_lock && !is_told_to_end())
			mkdir(mark, 0700);
	}

	if (has_lock)
		rmdir(mark);
	kind->is_stuck = !has_lock;
}
