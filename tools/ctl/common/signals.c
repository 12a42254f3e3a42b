// SPDX-License-Identifier: GPL-2.0
/* Lets a command wait for a time, a file or a signal, and tidy up before a signal ends it. */

#include <signal.h>

#include "common.h"

static sigset_t mask_for_waiting;
/* The handler runs only inside ppoll(), so it races with nothing. */
static sig_atomic_t caught_signal;

static void note_signal(int number)
{
	caught_signal = number;
}

/* signalfd() would be shorter, but small kernels are built without it. */
void hold_back_signals(const int *numbers)
{
	struct sigaction action;
	sigset_t set;

	sigprocmask(SIG_BLOCK, NULL, &mask_for_waiting);
	sigemptyset(&set);
	for (; *numbers; numbers++) {
		if (sigaction(*numbers, NULL, &action) || action.sa_handler == SIG_IGN)
			continue;

		sigaddset(&set, *numbers);
		sigprocmask(SIG_BLOCK, &set, NULL);
		sigdelset(&mask_for_waiting, *numbers);
		signal(*numbers, note_signal);
	}
}

int poll_for(struct pollfd *files, unsigned int count, long long ns)
{
	const struct timespec timeout = { ns / NS_PER_SECOND, ns % NS_PER_SECOND };

	caught_signal = 0;

	/* A file that is ready hides a signal from ppoll(), so this first looks without files. */
	if (!ppoll(NULL, 0, &(struct timespec) { }, &mask_for_waiting))
		ppoll(files, count, ns == NO_TIMEOUT ? NULL : &timeout, &mask_for_waiting);

	return caught_signal;
}

void die_by_signal(int number)
{
	signal(number, SIG_DFL);
	raise(number);
	sigprocmask(SIG_SETMASK, &mask_for_waiting, NULL);
}
