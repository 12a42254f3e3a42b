/* SPDX-License-Identifier: GPL-2.0 */
/* Searches for the wires of a display that exists, but is dark or has all its LEDs on. */
#ifndef SETUP_RESCUE_H
#define SETUP_RESCUE_H

#include "../common/display.h"

void rescue_display(const struct display *display);

#endif
