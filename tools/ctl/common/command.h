/* SPDX-License-Identifier: GPL-2.0 */
/* Each command of max7219ctl describes itself with a struct command, beside its own code. */
#ifndef COMMAND_H
#define COMMAND_H

#include <stdbool.h>

#define USAGE_ERROR	2
#define TRY_HELP	"; see max7219ctl --help"

/*
 * An option --@name. It either sets @flag, or takes an argument, which is put in @value
 * and which the help calls @argument.
 */
struct command_option {
	const char *name, *help;
	bool *flag;
	const char **value, *argument;
};

struct command {
	const char *name;
	/* How it is called and what it does, in lines that are ready to be printed. */
	const char *help;
	/* The list ends with one that has no name. It is NULL if there are none. */
	const struct command_option *options;
	int max_words;
	/* @display is what -d has named, or NULL. @words are the arguments, and end with a NULL. */
	void (*run)(const char *display, char **words);
	/* If it is not NULL, this prints more for the help on this command alone. */
	void (*print_details)(void);
};

/* Exits unless @word, which is the argument of @option, is a number from @min to @max. */
int parse_number_or_die(const char *option, const char *word, int min, int max);

#endif
