/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a date or a time of day, in the local time zone. */
#ifndef DATE_H
#define DATE_H

#include <time.h>

/* Returns the moment that @word names. A time of day alone is the next one that comes. */
time_t parse_date_or_die(const char *what, const char *word);

#endif
