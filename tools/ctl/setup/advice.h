/* SPDX-License-Identifier: GPL-2.0 */
/* Says what to check by hand, when software has tried all that it can. */
#ifndef SETUP_ADVICE_H
#define SETUP_ADVICE_H

#include "trial.h"

/* Returns what is printed on most modules beside the @pin DIN, CLK or LOAD. */
const char *pin_on_module(int pin);

/* @wires is NULL if they are not known. */
const char *advice_if_nothing_blinks(const struct wires *wires);
const char *advice_if_chain_stops(unsigned int working, unsigned int chips);

#endif
