// SPDX-License-Identifier: GPL-2.0
/* Reads answers from standard input, and watches for signals meanwhile. */

#include <ctype.h>
#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "question.h"

static int signals_fd = -1;

void hold_back_signals(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM, 0 };
	const int *number;
	sigset_t set;

	sigemptyset(&set);
	for (number = numbers; *number; number++)
		sigaddset(&set, *number);

	signals_fd = signalfd(-1, &set, SFD_CLOEXEC);
	if (signals_fd < 0 || sigprocmask(SIG_BLOCK, &set, NULL))
		err(1, "cannot watch for signals");
}

/* Returns the next byte of input, END_OF_INPUT or INTERRUPTED. */
static int next_byte(void)
{
	struct pollfd files[] = { { signals_fd, POLLIN, 0 }, { STDIN_FILENO, POLLIN, 0 } };
	unsigned char byte;

	if (poll(files, 2, -1) < 0 || files[0].revents)
		return INTERRUPTED;

	return read(STDIN_FILENO, &byte, 1) == 1 ? byte : END_OF_INPUT;
}

/* Reads a line, and returns its first character that is not a blank, or 0 if it has none. */
static int read_answer(void)
{
	int answer = 0, byte;

	while ((byte = next_byte()) >= 0 && byte != '\n')
		if (!answer && !isspace(byte))
			answer = tolower(byte);

	/* The last line need not end with a newline. */
	if (byte == INTERRUPTED || (byte == END_OF_INPUT && !answer))
		return byte;

	return answer;
}

int ask_question(const char *question, const char *choices)
{
	for (;;) {
		char key[] = "[?]";
		int answer;

		printf("%s: %s? ", question, choices);
		fflush(stdout);

		answer = read_answer();
		key[1] = answer;
		if (answer < 0 || (answer && strstr(choices, key)))
			return answer;

		puts("Please type one of the letters in brackets.");
	}
}
