/* SPDX-License-Identifier: GPL-2.0 */
/* Tells the user of characters that the display's font lacks. */
#ifndef MISSING_H
#define MISSING_H

#include "../common/display.h"

/* @line has been shown on @display. This warns at most once in the life of the program. */
void warn_of_missing_characters(const struct display *display, const char *line);

#endif
