// SPDX-License-Identifier: GPL-2.0
/* Reads answers from standard input, and watches for signals meanwhile. */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "question.h"

#define MAX_ANSWER 16

/* The signal mask while the program waits for input. Only then can the signals arrive. */
static sigset_t mask_for_waiting;

/* A signal that has a handler interrupts ppoll(), and that is all that is needed. */
static void interrupt_only(int number)
{
	(void)number;
}

void hold_back_signals(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGTERM, 0 };
	const int *number;
	sigset_t set;

	sigemptyset(&set);
	for (number = numbers; *number; number++)
		sigaddset(&set, *number);
	sigprocmask(SIG_BLOCK, &set, &mask_for_waiting);

	for (number = numbers; *number; number++)
		signal(*number, interrupt_only);
}

/* Returns the next byte of input, END_OF_INPUT or INTERRUPTED. */
static int next_byte(void)
{
	struct pollfd input = { STDIN_FILENO, POLLIN, 0 };
	const struct timespec no_wait = { };
	unsigned char byte;

	/* The first call takes a signal that came earlier, even if there is input already. */
	if (ppoll(NULL, 0, &no_wait, &mask_for_waiting) < 0 ||
	    ppoll(&input, 1, NULL, &mask_for_waiting) < 0)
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
