/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's pure parts as one display, without a kernel around them. */
#ifndef MODEL_DISPLAY_H
#define MODEL_DISPLAY_H

#include "../../driver/state.h"

/* A matrix is wired as an FC-16. */
struct max7219_state *display_new(struct max7219_layout layout);
void display_free(struct max7219_state *state);

/* Opens the device, writes once, closes it and renders. */
int display_write(struct max7219_state *state, const void *bytes, size_t len);

#endif
