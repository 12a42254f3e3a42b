/* SPDX-License-Identifier: GPL-2.0 */
/* Reads input as fast as it comes, and keeps only its newest line. */
#ifndef LATEST_H
#define LATEST_H

#include "input.h"

/* From this call on, a thread of its own reads @input. There can be only one such input. */
void latest_start(struct input *input);

/*
 * Waits until there is a line after line number @after, counted from 1, and gives the
 * newest one. Returns its number, or 0 if the input has ended without another line.
 */
unsigned long long latest_wait(unsigned long long after, char line[MAX_LINE]);

#endif
