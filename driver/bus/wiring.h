/* SPDX-License-Identifier: GPL-2.0 */
/* Names the three pins of a chain on GPIOs, and says which lines of a controller they are. */
#ifndef MAX7219_WIRING_H
#define MAX7219_WIRING_H

enum { MAX7219_DIN, MAX7219_CLK, MAX7219_LOAD, MAX7219_NUM_PINS };

/* This is the word for the pin in a line for new_device, and the start of its property's name. */
static inline const char *max7219_pin_name(unsigned int pin)
{
	static const char * const names[MAX7219_NUM_PINS] = { "din", "clk", "load" };

	return names[pin];
}

/**
 * struct max7219_wiring - the platform data of a chain that new_device has made
 * @controller: the label of the GPIO controller, or NULL if the chain is not on GPIOs
 * @lines: the controller's line for each pin
 */
struct max7219_wiring {
	const char *controller;
	unsigned int lines[MAX7219_NUM_PINS];
};

#endif
