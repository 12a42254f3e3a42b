/* SPDX-License-Identifier: GPL-2.0 */
/* Remembers all that can be read from a display, to put it back later. */
#ifndef SETUP_SNAPSHOT_H
#define SETUP_SNAPSHOT_H

#include "../common/display.h"

struct snapshot;

struct snapshot *snapshot_take(const struct display *display);
/*
 * Gives the display of that name its settings and its content back, except for the attributes
 * in @kept. That list ends with a NULL. This only warns of an error, so atexit() may call it.
 */
void snapshot_restore(const struct snapshot *snapshot, const char * const *kept);

#endif
