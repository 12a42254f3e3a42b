// SPDX-License-Identifier: GPL-2.0
/* Takes a time with units, such as 1m30s, or as a clock shows it, such as 1:30. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "command.h"
#include "duration.h"
#include "timing.h"

#define DIGITS		"0123456789"
#define LETTERS		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define NO_TIME		-1
#define DAY		(24 * 3600)
#define MOST_DAYS	9999

/* Returns how many seconds the unit in the first @len letters of @word has, or 0 if it is none. */
static double seconds_in_unit(const char *word, size_t len)
{
	static const struct {
		const char *name;
		double seconds;
	} units[] = {
		{ "ms", 0.001 }, { "s", 1 }, { "sec", 1 }, { "second", 1 }, { "seconds", 1 },
		{ "m", 60 }, { "min", 60 }, { "minute", 60 }, { "minutes", 60 },
		{ "h", 3600 }, { "hour", 3600 }, { "hours", 3600 },
		{ "d", DAY }, { "day", DAY }, { "days", DAY }, { }
	};
	unsigned int i = 0;

	while (units[i].name && (strlen(units[i].name) != len ||
				 strncasecmp(units[i].name, word, len)))
		i++;

	return units[i].seconds;
}

/* Each unit must be smaller than the one before it. */
static double parse_with_units(const char *word)
{
	double seconds = 0, last_unit = 0, unit;

	do {
		size_t len = strspn(word, DIGITS ".");
		char *end;
		double number = strtod(word, &end);

		if (!len || end != word + len)
			return NO_TIME;

		word = end + strspn(end, " ");
		len = strspn(word, LETTERS);
		unit = seconds_in_unit(word, len);
		if (!unit || (last_unit && unit >= last_unit))
			return NO_TIME;

		seconds += number * unit;
		last_unit = unit;
		word += len + strspn(word + len, " ");
	} while (*word);

	return seconds;
}

/* Takes minutes and seconds, or hours, minutes and seconds. */
static double parse_with_colons(const char *word)
{
	size_t len = strspn(word, DIGITS);
	double seconds = strtod(word, NULL);
	unsigned int colons;

	if (!len)
		return NO_TIME;

	for (word += len, colons = 0; *word; word += strlen(":00")) {
		if (++colons > 2 || *word != ':' || strspn(word + 1, DIGITS) != 2 || word[1] > '5')
			return NO_TIME;

		seconds = 60 * seconds + atoi(word + 1);
	}

	return seconds;
}

long long parse_duration_or_die(const char *what, const char *word)
{
	double seconds = strchr(word, ':') ? parse_with_colons(word) : parse_with_units(word);

	if (seconds == NO_TIME)
		errx(USAGE_ERROR, "%s takes a time such as 3s, 5m, 1:30, 1h15m, 2d or 500ms", what);
	if (seconds > MOST_DAYS * DAY)
		errx(USAGE_ERROR, "%s takes a time of at most %d days", what, MOST_DAYS);

	return (long long)(seconds * 1000 + 0.5) * NS_PER_MS;
}
