// SPDX-License-Identifier: GPL-2.0
/* The command "help" prints a summary of all commands, or of one. */

#include <err.h>
#include <string.h>

#include "commands.h"

static const char * const summaries[] = {
	"text [OPTION...] [WORD...]   show the words, or standard input line by line\n"
	"      --wait                   return when all has scrolled past\n"
	"      --latest                 skip to the newest line when lines come too fast\n"
	"      --effect EFFECT          bring each line in by roll, wipe or dissolve\n"
	"      --row N                  use only that row; the top one is 0\n"
	"      --encoding NAME          read another encoding than UTF-8 or UTF-16",

	"clock [OPTION...] [FORMAT]   show the time; FORMAT is that of strftime(3)\n"
	"      --blink                  blink the colon\n"
	"      --font NAME              set the font of a matrix\n"
	"      --share                  give way to the messages of other programs\n"
	"      --row N                  use only that row; the top one is 0",

	"image [--scroll] [--loop] [--invert] [--fps N] [FILE...]\n"
	"                               show PNG, GIF, JPEG, BMP or Netpbm on a matrix",

	"clear                        erase the text or the picture",
	"set NAME=VALUE...            change settings; \"help set\" lists them",
	"get NAME                     print a setting",
	"status                       list the displays and their settings",
	"show [--watch] [--pbm]       draw what the display shows, or write it as a PBM",

	"font add [--size PIXELS] [--name NAME] FILE\n"
	"                               convert a font for matrices, and install it\n"
	"  font list                    list the fonts\n"
	"  font remove NAME             remove an installed font",

	"setup                        find the wiring and the order of the modules",
	"help [COMMAND]               print this, or the part about one command",
	NULL
};

void print_help(void)
{
	const char * const *summary;

	puts("Usage: max7219ctl [-d DISPLAY] COMMAND [OPTION...] [ARGUMENT...]\n");
	for (summary = summaries; *summary; summary++)
		printf("  %s\n", *summary);

	puts("\n  -d, --display DISPLAY        a label, a number or a device; default max7219\n"
	     "  -h, --help                   print this\n"
	     "  -V, --version                print the version");
}

static void print_help_on(const char *command)
{
	const char * const *summary;

	for (summary = summaries; *summary; summary++)
		if (strcspn(*summary, " ") == strlen(command) &&
		    !strncmp(*summary, command, strlen(command)))
			break;

	if (!*summary)
		errx(USAGE_ERROR, "no command \"%s\"" TRY_HELP, command);

	printf("  %s\n", *summary);
	if (!strcmp(command, "set") || !strcmp(command, "get")) {
		putchar('\n');
		print_allowed_values();
	}
}

void command_help(const struct options *options)
{
	if (options->words[0])
		print_help_on(options->words[0]);
	else
		print_help();
}
