/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the GPIOs of a display that another device uses too. */
#ifndef STATUS_PIN_FAULTS_H
#define STATUS_PIN_FAULTS_H

#include <stdbool.h>

#include "../common/format.h"

/* Adds a text to @faults for each such pin of the @displays, which are names of devices. */
void find_pin_faults(const struct list *displays, struct list *faults);
/* Whether some of them are on GPIOs that this user may not look at. */
bool pins_need_root(const struct list *displays);

#endif
