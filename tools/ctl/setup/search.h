/* SPDX-License-Identifier: GPL-2.0 */
/* Finds out how the wires really are, by asking whether a pattern blinks. */
#ifndef SETUP_SEARCH_H
#define SETUP_SEARCH_H

#include "trial.h"

/*
 * Starts with @wires, and drives no pin that they do not name. Returns the wires with which
 * all @chips work, after telling the user what was wrong. If there are none, it exits.
 */
struct wires search_wires(const struct wires *wires, unsigned int chips, bool is_matrix);

#endif
