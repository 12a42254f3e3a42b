/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a command line, in which options may stand before or after the command and its words. */
#ifndef COMMAND_LINE_H
#define COMMAND_LINE_H

#include "command.h"

struct command_line {
	/* The options that go with every command. */
	const char *display;
	bool wants_help, wants_version;
	/* The first option that the command lacks, or that lacks its argument, as it was typed. */
	const char *bad_option;
	/* All that is no option, starting with the command's name and ending with a NULL. */
	char **words;
	int num_words;
};

/* Reads @argv as a command line of @command, and sets the values of that command's options. */
struct command_line read_command_line(const struct command *command, int argc, char **argv);
/* Exits with a message that says what is wrong with @option. */
_Noreturn void die_of_bad_option(const struct command *command, const char *option);

#endif
