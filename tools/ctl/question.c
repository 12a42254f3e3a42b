// SPDX-License-Identifier: GPL-2.0
/* Reads answers from standard input, and watches for signals meanwhile. */

#include <ctype.h>
#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "question.h"

#define MAX_ANSWER 16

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

/* Reads a line into @answer, in lower case and without blanks. Returns 0, or why there is none. */
static int read_answer(char answer[MAX_ANSWER])
{
	size_t len = 0;
	int byte;

	while ((byte = next_byte()) >= 0 && byte != '\n')
		if (len < MAX_ANSWER - 1 && !isspace(byte))
			answer[len++] = tolower(byte);
	answer[len] = '\0';

	/* The last line need not end with a newline. */
	return byte == INTERRUPTED || (byte == END_OF_INPUT && !len) ? byte : 0;
}

int ask_question(const char *question, const char *choices)
{
	for (;;) {
		char key[] = "[?]", answer[MAX_ANSWER];
		int ret;

		printf("%s: %s? ", question, choices);
		fflush(stdout);

		ret = read_answer(answer);
		if (ret)
			return ret;

		key[1] = *answer;
		if (*answer && strstr(choices, key))
			return *answer;

		puts("Please type one of the letters in brackets.");
	}
}

int ask_number(const char *question, int min, int max)
{
	for (;;) {
		char answer[MAX_ANSWER], *end;
		long number;
		int ret;

		printf("%s: %d to %d? ", question, min, max);
		fflush(stdout);

		ret = read_answer(answer);
		if (ret)
			return ret;

		number = strtol(answer, &end, 10);
		if (*answer && !*end && number >= min && number <= max)
			return number;

		puts("Please type one of those numbers.");
	}
}
