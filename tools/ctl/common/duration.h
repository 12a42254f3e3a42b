/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a length of time as people write it. */
#ifndef DURATION_H
#define DURATION_H

/* Returns nanoseconds. If @word is no time, this exits with examples of what @what takes. */
long long parse_duration_or_die(const char *what, const char *word);

#endif
