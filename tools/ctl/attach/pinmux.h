/* SPDX-License-Identifier: GPL-2.0 */
/* Finds out whether a GPIO's pin has been switched to another function, such as a serial port. */
#ifndef ATTACH_PINMUX_H
#define ATTACH_PINMUX_H

#include <stdbool.h>

struct pinmux {
	/* The device that has claimed the pin for a function, or NULL if none is known. */
	const char *owner;
	/* What the pin does now. Only some controllers tell, such as those of a Raspberry Pi. */
	enum { PIN_OTHER_OR_UNKNOWN, PIN_GPIO_OUTPUT, PIN_GPIO_INPUT } function;
};

/* Looks up that @line of the GPIO controller @label. */
struct pinmux pinmux_of(const char *label, int line);
/* Whether pinmux_of() finds nothing only because this user may not look. */
bool pinmux_needs_root(void);

#endif
