/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the GPIOs that the driver holds for a display, whether it was attached or has a node. */
#ifndef ATTACH_HELD_H
#define ATTACH_HELD_H

#include "pins.h"

struct held_pin {
	/* It is NULL if the pin was not found, as for a display on SPI. */
	const struct controller *controller;
	int line;
};

/* @display is the name of a device, and @pin is DIN, CLK or LOAD. */
struct held_pin held_pin_of(const char *display, int pin, const struct controllers *all);

#endif
