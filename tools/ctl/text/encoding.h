/* SPDX-License-Identifier: GPL-2.0 */
/* Converts text from an encoding that the user has named. */
#ifndef ENCODING_H
#define ENCODING_H

#include <stdio.h>

/* Returns a stream that gives the text of @in as UTF-8, or NULL if iconv has no such @encoding. */
FILE *open_as_utf8(FILE *in, const char *encoding);

#endif
