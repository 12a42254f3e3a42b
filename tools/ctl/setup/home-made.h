/* SPDX-License-Identifier: GPL-2.0 */
/* The long way of "setup", for a board that the flags for common modules cannot describe. */
#ifndef HOME_MADE_H
#define HOME_MADE_H

#include "../common/display.h"

/* Asks about each module, digit and segment, and sets the display's tables from the answers. */
void find_home_made_layout(const struct display *display);

#endif
