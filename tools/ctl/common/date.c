// SPDX-License-Identifier: GPL-2.0
/* Takes 2027-06-01, 18:30, or both, with or without seconds. */

#include <err.h>
#include <string.h>

#include "command.h"
#include "date.h"

#define MOST_YEARS 100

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
