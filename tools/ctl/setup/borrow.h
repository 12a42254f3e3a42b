/* SPDX-License-Identifier: GPL-2.0 */
/* Takes an existing chain off its pins, so that the trial can use them, and brings it back. */
#ifndef SETUP_BORROW_H
#define SETUP_BORROW_H

#include "../common/display.h"

/* Removes the whole chain of @display. When the program exits, that comes back as it was. */
void borrow_pins(const struct display *display);
/* Brings the chain back now. */
void return_pins(void);
/* Call this when a new chain has taken its place. That gets all but the attributes in @kept. */
void pass_settings_on(const char * const *kept);

#endif
