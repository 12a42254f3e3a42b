// SPDX-License-Identifier: GPL-2.0
/*
 * max7219ctl does the jobs that are awkward in a shell, using only the driver's public
 * interface. This file parses the command line and runs the command.
 */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "font/glyphs.h"

static const struct option long_options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ "watch", no_argument, NULL, 'W' },
	{ "pbm", no_argument, NULL, 'p' },
	{ "wait", no_argument, NULL, 'w' },
	{ "scroll", no_argument, NULL, 's' },
	{ "s", no_argument, NULL, 's' },	/* an abbreviation that is older than --size */
	{ "invert", no_argument, NULL, 'i' },
	{ "loop", no_argument, NULL, 'L' },
	{ "fps", required_argument, NULL, 'f' },
	{ "f", required_argument, NULL, 'f' },	/* an abbreviation that is older than --font */
	{ "latest", no_argument, NULL, 'l' },
	{ "effect", required_argument, NULL, 'E' },
	{ "row", required_argument, NULL, 'r' },
	{ "blink", no_argument, NULL, 'b' },
	{ "share", no_argument, NULL, 'S' },
	{ "font", required_argument, NULL, 'F' },
	{ "encoding", required_argument, NULL, 'e' },
	{ "size", required_argument, NULL, 'z' },
	{ "name", required_argument, NULL, 'n' },
	{ }
};

static const struct command {
	const char *name;
	command_t *run;
	const char *options;
	int max_words;
} commands[] = {
	{ "status", command_status, "d", 0 },
	{ "show", command_show, "dWp", 0 },
	{ "text", command_text, "dwelEr", INT_MAX },
	{ "clock", command_clock, "dbFSr", 1 },
	{ "image", command_image, "dsifL", INT_MAX },
	{ "font", command_font, "zn", 2 },
	{ "setup", command_setup, "d", 0 },
	{ "set", command_set, "d", INT_MAX },
	{ "get", command_get, "d", 1 },
	{ "clear", command_clear, "d", 0 },
	{ "help", command_help, "d", 1 },
	{ }
};

static double parse_fps(const char *word)
{
	char *end;
	double fps = strtod(word, &end);

	if (*end || !(fps >= 0.01 && fps <= 1000))
		errx(USAGE_ERROR, "--fps must be a number from 0.01 to 1000");

	return fps;
}

static int parse_number(const char *option, const char *word, int min, int max)
{
	char *end;
	long number = strtol(word, &end, 10);

	if (*end || !*word || number < min || number > max)
		errx(USAGE_ERROR, "%s must be a number from %d to %d", option, min, max);

	return number;
}

static const struct command *find_command(const char *name)
{
	const struct command *command;

	if (!name)
		errx(USAGE_ERROR, "no command" TRY_HELP);

	for (command = commands; command->name; command++)
		if (!strcmp(command->name, name))
			return command;

	errx(USAGE_ERROR, "no command \"%s\"" TRY_HELP, name);
}

/* An option has a letter after its one or two dashes. So -3.5 and --.- are text. */
static bool is_option(const char *argument)
{
	size_t dashes = strspn(argument, "-");

	return (dashes == 1 || dashes == 2) && isalpha((unsigned char)argument[dashes]);
}

/*
 * Returns the next option as getopt_long() does. The arguments before it that are not
 * options are added to @words, and so are all that follow a "--".
 */
static int next_option(int argc, char **argv, char ***words)
{
	bool only_words = false;

	for (; optind < argc; optind++) {
		if (!only_words && is_option(argv[optind]))
			return getopt_long(argc, argv, "+d:hV", long_options, NULL);

		if (!only_words && !strcmp(argv[optind], "--"))
			only_words = true;
		else
			*(*words)++ = argv[optind];
	}

	return -1;
}

/* Fills in @options, whose words then start with the command. Returns the number of words. */
static int parse_options(int argc, char **argv, struct options *options, bool given[CHAR_MAX])
{
	char **words = calloc(argc + 1, sizeof(*words));
	int letter;

	if (!words)
		err(1, "cannot hold the command line");

	options->words = words;
	while ((letter = next_option(argc, argv, &words)) != -1) {
		switch (letter) {
		case 'h':
			print_help();
			exit(0);
		case 'V':
			puts("max7219ctl " VERSION);
			exit(0);
		case 'd':
			options->display = optarg;
			break;
		case 'f':
			options->fps = parse_fps(optarg);
			break;
		case 'e':
			options->encoding = optarg;
			break;
		case 'z':
			options->size = parse_number("--size", optarg, 1, MAX_GLYPH_PIXELS);
			break;
		case 'r':
			options->row = parse_number("--row", optarg, 0, MAX_ROWS - 1);
			break;
		case 'E':
			options->effect = optarg;
			break;
		case 'F':
			options->font = optarg;
			break;
		case 'n':
			options->name = optarg;
			break;
		case '?':
			errx(USAGE_ERROR,
			     "if that was meant as text, put -- before it" TRY_HELP);
		}
		given[letter] = true;
	}

	options->watch = given['W'];
	options->pbm = given['p'];
	options->wait = given['w'];
	options->scroll = given['s'];
	options->invert = given['i'];
	options->loop = given['L'];
	options->latest = given['l'];
	options->blink = given['b'];
	options->share = given['S'];

	return words - options->words;
}

int main(int argc, char **argv)
{
	const struct command *command;
	const struct option *option;
	struct options options = { .row = ALL_ROWS };
	bool given[CHAR_MAX] = { };
	int words;

	words = parse_options(argc, argv, &options, given);
	command = find_command(*options.words++);

	for (option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->options, option->val))
			errx(USAGE_ERROR, "%s has no --%s" TRY_HELP, command->name, option->name);
	if (words - 1 > command->max_words)
		errx(USAGE_ERROR, "too many arguments for %s" TRY_HELP, command->name);

	command->run(&options);

	if (fflush(stdout) || ferror(stdout))
		err(1, "standard output");

	return 0;
}
