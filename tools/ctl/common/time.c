// SPDX-License-Identifier: GPL-2.0
/* Reads dates and lengths of time as people write them. */

#include <err.h>

#include "common.h"

#define DIGITS		"0123456789"
#define LETTERS		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define NO_TIME		-1
#define DAY		(24 * 3600)
#define MOST_DAYS	9999
#define MOST_YEARS	100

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

/* Takes a time with units, such as 1m30s, or as a clock shows it, such as 1:30. */
long long parse_duration_or_die(const char *what, const char *word)
{
	double seconds = strchr(word, ':') ? parse_with_colons(word) : parse_with_units(word);

	if (seconds == NO_TIME)
		errx(USAGE_ERROR, "%s takes a time such as 3s, 5m, 1:30, 1h15m, 2d or 500ms", what);
	if (seconds > MOST_DAYS * DAY)
		errx(USAGE_ERROR, "%s takes a time of at most %d days", what, MOST_DAYS);

	return (long long)(seconds * 1000 + 0.5) * NS_PER_MS;
}

/* Fills in what @word has, and leaves the rest of @time as it is. Returns whether all is read. */
static bool read_time_of_day(const char *word, struct tm *time)
{
	const char *rest = strptime(word, "%H:%M", time);

	if (rest && *rest)
		rest = strptime(rest, ":%S", time);

	return rest && !*rest;
}

static bool read_date(const char *word, struct tm *time)
{
	const char *rest = strptime(word, "%Y-%m-%d", time);
	struct tm normalized = *time;

	/* This turns a day that its month lacks, such as 02-30, into one of the next month. */
	timegm(&normalized);
	if (!rest || normalized.tm_mday != time->tm_mday)
		return false;

	return !*rest || (strchr(" T", *rest) && read_time_of_day(rest + 1, time));
}

/* mktime() changes its argument, and must find out by itself whether it is summer time then. */
static time_t moment_of(struct tm time)
{
	time.tm_isdst = -1;
	return mktime(&time);
}

/* Takes 2027-06-01, 18:30, or both, with or without seconds. */
time_t parse_date_or_die(const char *what, const char *word)
{
	bool has_date = strchr(word, '-');
	time_t now = time(NULL);
	struct tm then = *localtime(&now);

	then.tm_hour = 0;
	then.tm_min = 0;
	then.tm_sec = 0;
	if (!(has_date ? read_date(word, &then) : read_time_of_day(word, &then)))
		errx(USAGE_ERROR,
		     "%s takes a date such as 2027-06-01, a time such as 18:30, or both", what);

	/* On a 32-bit system with a glibc before 2.34, dates end in 2038. */
	if (moment_of(then) == -1)
		errx(1, "%s %s is outside the dates that this system can count", what, word);

	if (!has_date && moment_of(then) <= now)
		then.tm_mday++;
	if (moment_of(then) - now > MOST_YEARS * 366LL * 24 * 3600)
		errx(USAGE_ERROR, "%s takes a date within %d years", what, MOST_YEARS);
	if (moment_of(then) < now)
		errx(1, "%s %s is in the past", what, word);

	return moment_of(then);
}
