/* SPDX-License-Identifier: GPL-2.0 */
/* Prints a display's settings in the forms in which they can be kept across a reboot. */
#ifndef CONFIG_H
#define CONFIG_H

#include "trial.h"

/* Some settings, as the parameters of an overlay or of "attach", and as device-tree properties. */
struct config {
	struct list parameters, properties;
};

/* Returns the size and the present layout of @display. */
struct config config_of_layout(const struct display *display);

void print_config(const struct display *display);
/*
 * For a chain from the device tree whose node has the wires @named, but which works on those
 * @found. @layout is NULL if @display is one of the chain's zones.
 */
void print_corrected_chain(const struct display *display, const struct wires *named,
			   const struct wires *found, const struct config *layout);

#endif
