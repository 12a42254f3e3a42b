// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the locks on a display's file in /dev. The clock's service may open that file only for
 * writing, which rules out read locks. Instead each writer of the content locks a byte of its
 * own, and a program that looks at the content before it writes locks them all.
 */

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "folders.h"
#include "lock-wait.h"
#include "locks.h"

#define TO_THE_END	0

enum { UNUSED_BYTE, NOTICES_BYTE, FIRST_CONTENT_BYTE };

static int lock_to_look = NO_LOCK;

/* Ctrl-Z would nearly always stop a program during a write, and so with its lock held. */
static void hold_back_ctrl_z(int how)
{
	sigset_t set;

	sigemptyset(&set);
	sigaddset(&set, SIGTSTP);
	sigprocmask(how, &set, NULL);
}

/* The file is open only while it is locked, because it keeps the driver from being unloaded. */
static int lock_bytes(const char *device, struct lock_kind *kind, off_t start, off_t len)
{
	struct flock unused = { .l_type = F_WRLCK, .l_start = UNUSED_BYTE, .l_len = 1 };
	struct flock wanted = { .l_type = F_WRLCK, .l_start = start, .l_len = len };
	char path[PATH_MAX];
	int lock;

	snprintf(path, sizeof(path), DEVICES "%s", device);
	lock = open(path, O_WRONLY | O_CLOEXEC);
	if (lock == NO_LOCK)
		return NO_LOCK;

	hold_back_ctrl_z(SIG_BLOCK);

	/* A program that has locked the whole file may have started this one, and wait for it. */
	if (!fcntl(lock, F_OFD_GETLK, &unused) && unused.l_type == F_UNLCK)
		lock_unless_stuck(lock, &wanted, kind);

	return lock;
}

int lock_content_to_write(const char *device)
{
	static struct lock_kind kind = { "write" };
	int lock;

	if (lock_to_look != NO_LOCK)
		return NO_LOCK;

	/* The file's time tells of the write even if its text is the same as before. */
	lock = lock_bytes(device, &kind, FIRST_CONTENT_BYTE + getpid(), 1);
	if (lock != NO_LOCK)
		futimens(lock, NULL);

	return lock;
}

int lock_content_to_look(const char *device)
{
	static struct lock_kind kind = { "look" };

	lock_to_look = lock_bytes(device, &kind, FIRST_CONTENT_BYTE, TO_THE_END);
	return lock_to_look;
}

struct timespec content_written_at(int lock)
{
	struct stat info;

	return fstat(lock, &info) ? (struct timespec) { } : info.st_mtim;
}

int lock_notices(const char *device)
{
	static struct lock_kind kind = { "notices" };

	return lock_bytes(device, &kind, NOTICES_BYTE, 1);
}

void unlock(int lock)
{
	if (lock == NO_LOCK)
		return;

	if (lock == lock_to_look)
		lock_to_look = NO_LOCK;
	close(lock);
	hold_back_ctrl_z(SIG_UNBLOCK);
}
