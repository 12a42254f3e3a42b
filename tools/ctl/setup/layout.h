/* SPDX-License-Identifier: GPL-2.0 */
/* Finds out how the modules of a display that works are wired and mounted. */
#ifndef SETUP_LAYOUT_H
#define SETUP_LAYOUT_H

#include "../common/display.h"

/* The attributes that make up a layout. Each flag comes before the tables that it fills in. */
extern const char * const layout_attributes[];

/* Sets those attributes, and leaves others changed too. Exits if no settings fit. */
void find_layout(const struct display *display);

#endif
