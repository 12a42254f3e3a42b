/* SPDX-License-Identifier: GPL-2.0 */
/* Finds what keeps a display from working. Each fault is a text that also names the cure. */
#ifndef STATUS_FAULTS_H
#define STATUS_FAULTS_H

#include <stdbool.h>

#include "../common/format.h"

/* Looks at the @displays, which are names of devices. With @is_all, also for missing ones. */
struct list find_faults(const struct list *displays, bool is_all);

#endif
