/* SPDX-License-Identifier: GPL-2.0 */
/* Breaks a line into pieces that each fit the width of a display. */
#ifndef WRAP_H
#define WRAP_H

#include "area.h"

/*
 * Takes the next piece from the plain text at @rest, and moves @rest on. The area needs
 * a preview. Returns false if no text is left.
 */
bool wrap_next(const struct area *area, const char **rest, char piece[MAX_LINE]);

#endif
