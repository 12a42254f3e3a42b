/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the lines in a Raspberry Pi's config.txt that have made no node in the device tree. */
#ifndef STATUS_BOOT_LINES_H
#define STATUS_BOOT_LINES_H

#include "../common/format.h"

/* Adds a text to @faults for each. The device tree has that many @chains. */
void find_idle_boot_lines(size_t chains, struct list *faults);

#endif
