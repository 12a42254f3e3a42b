/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the displays that should be there and are not, and tells why. */
#ifndef STATUS_MISSING_H
#define STATUS_MISSING_H

#include "../common/format.h"

/* Adds a text to @faults for each. @log has the kernel's messages, or none if it is closed. */
void find_missing_displays(const struct list *log, struct list *faults);

#endif
