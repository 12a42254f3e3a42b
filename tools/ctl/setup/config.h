/* SPDX-License-Identifier: GPL-2.0 */
/* Prints a display's settings in the forms in which they can be kept across a reboot. */
#ifndef CONFIG_H
#define CONFIG_H

#include "../display.h"

void print_config(const struct display *display);

#endif
