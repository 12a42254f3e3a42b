// SPDX-License-Identifier: GPL-2.0
/* The commands "set", "get" and "clear" write and read a display's attributes. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "attributes.h"
#include "commands.h"

#define TRY_HELP_SET "; see max7219ctl help set"

void print_allowed_values(void)
{
	const struct attribute *attribute;

	for (attribute = attributes; attribute->name; attribute++)
		printf("  %-17s %s\n", attribute->name,
		       attribute->allowed ? attribute->allowed : "(read-only)");
}

/* Finds the attribute that @word names before any '='. Exits if the display lacks it. */
static const struct attribute *find_attribute(const struct display *display, const char *word)
{
	const struct attribute *attribute;
	int len = strcspn(word, "=");

	for (attribute = attributes; attribute->name; attribute++)
		if (!strncmp(attribute->name, word, len) && !attribute->name[len])
			break;

	if (!attribute->name)
		errx(USAGE_ERROR, "no setting \"%.*s\"" TRY_HELP_SET, len, word);
	if (!display_has(display, attribute->name))
		errx(1,
		     "%s is a %s display, and has no %s; \"max7219ctl status\" lists its settings",
		     display->name, display_get(display, "type"), attribute->name);

	return attribute;
}

static void check_assignment(const struct display *display, const char *word)
{
	const struct attribute *attribute = find_attribute(display, word);

	if (!attribute->allowed)
		errx(USAGE_ERROR, "%s is read-only", attribute->name);
	if (!strchr(word, '='))
		errx(USAGE_ERROR, "write %s=VALUE, where VALUE is %s", word, attribute->allowed);
}

/* Whether the driver has refused the value, as opposed to the user or any write at all. */
static bool is_about_value(const struct display *display, const char *name, int error)
{
	return error == EINVAL || error == ERANGE || error == EMSGSIZE || error == EILSEQ ||
	       (error == ENOENT && display_has(display, name));
}

void set_or_explain(const struct display *display, const char *name, const char *value)
{
	const struct attribute *attribute = find_attribute(display, name);
	int error = display_try_set(display, attribute->name, value);

	if (is_about_value(display, attribute->name, error))
		errx(1, "%s must be %s", attribute->name, attribute->allowed);
	if (error)
		display_fail(display_path(display, attribute->name), error);
}

void command_set(const struct options *options)
{
	struct display display;
	char **word;

	if (!*options->words)
		errx(USAGE_ERROR, "set takes NAME=VALUE" TRY_HELP_SET);

	/* Check all the names first, so that a mistake in one changes nothing. */
	display_open(&display, options->display);
	for (word = options->words; *word; word++)
		check_assignment(&display, *word);

	for (word = options->words; *word; word++)
		set_or_explain(&display, *word, strchr(*word, '=') + 1);
}

void command_get(const struct options *options)
{
	const char *name = options->words[0];
	struct display display;

	if (!name || strchr(name, '='))
		errx(USAGE_ERROR, "get takes the name of a setting" TRY_HELP_SET);

	display_open(&display, options->display);
	puts(display_get(&display, find_attribute(&display, name)->name));
}

void command_clear(const struct options *options)
{
	struct display display;

	display_open(&display, options->display);
	display_set(&display, "message", "");
}
