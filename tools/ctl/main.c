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
#include "glyphs.h"

static const char help[] =
	"Usage: max7219ctl [-d DISPLAY] COMMAND [OPTION...] [ARGUMENT...]\n"
	"\n"
	"  status                     list the displays and their settings\n"
	"  show [--watch] [--pbm]     draw what the display shows, or write it as a PBM\n"
	"  text [--wait] [--encoding NAME] [WORD...]\n"
	"                             show the words, or standard input line by line;\n"
	"                             with --wait, return when all has scrolled past\n"
	"  clock [FORMAT]             show the time; FORMAT is that of strftime(3)\n"
	"  image [--scroll] [--invert] [--fps N] [FILE...]\n"
	"                             show PBM images on a matrix\n"
	"  font add [--size PIXELS] [--name NAME] FILE\n"
	"                             convert a font for matrices, and install it\n"
	"  font list                  list the fonts\n"
	"  font remove NAME           remove an installed font\n"
	"  setup                      find the wiring and the order of the modules\n"
	"\n"
	"  -d, --display DISPLAY      a label, a number or a device; default max7219\n"
	"  -h, --help                 print this\n"
	"  -V, --version              print the version\n";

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
	{ "fps", required_argument, NULL, 'f' },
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
	{ "text", command_text, "dwe", INT_MAX },
	{ "clock", command_clock, "d", 1 },
	{ "image", command_image, "dsif", INT_MAX },
	{ "font", command_font, "zn", 2 },
	{ "setup", command_setup, "d", 0 },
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

static unsigned int parse_size(const char *word)
{
	char *end;
	long size = strtol(word, &end, 10);

	if (*end || size < 1 || size > MAX_GLYPH_PIXELS)
		errx(USAGE_ERROR, "--size must be a number from 1 to %d", MAX_GLYPH_PIXELS);

	return size;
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
			fputs(help, stdout);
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
			options->size = parse_size(optarg);
			break;
		case 'n':
			options->name = optarg;
			break;
		case '?':
			errx(USAGE_ERROR, "put -- before text that looks like an option" TRY_HELP);
		}
		given[letter] = true;
	}

	options->watch = given['W'];
	options->pbm = given['p'];
	options->wait = given['w'];
	options->scroll = given['s'];
	options->invert = given['i'];

	return words - options->words;
}

int main(int argc, char **argv)
{
	const struct command *command;
	const struct option *option;
	struct options options = { };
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
