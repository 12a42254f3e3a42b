/* SPDX-License-Identifier: GPL-2.0 */
/* Uses a display's queue of notices, beside other programs that use it too. */
#ifndef NOTICES_H
#define NOTICES_H

#include "display.h"

#define MAX_NOTICE_BYTES	1024
#define MIN_NOTICE_MS		100
#define MAX_NOTICE_MS		3600000

/* Returns how many notices are showing or waiting. That is 0 on a driver that has none. */
unsigned int notices_count_or_die(const struct display *display);

/*
 * Adds a notice, after waiting for room if the queue is full. It shows for at least @ms,
 * or for the display's notice_ms if that is 0. Returns the value that notices_ended will
 * have when this notice is over.
 */
unsigned long long notices_add_or_die(const struct display *display, const char *text,
				      unsigned int ms);
void notices_wait_or_die(const struct display *display, unsigned long long ended);
void notices_dismiss_all_or_die(const struct display *display);

#endif
