/* SPDX-License-Identifier: GPL-2.0 */
/* Asks where the wires are, until the answer names pins that are there and free. */
#ifndef SETUP_WIRES_H
#define SETUP_WIRES_H

#include "trial.h"

struct wires ask_for_wires(void);
/* Takes the @words of a chain whose connection has been resolved. */
struct wires wires_of_words(const struct list *words);

#endif
