/* SPDX-License-Identifier: GPL-2.0 */
/* Finds out which line of a GPIO controller a pin is, and who holds it, without requesting it. */
#ifndef MAX7219_BUS_LINE_H
#define MAX7219_BUS_LINE_H

#include <linux/types.h>

struct device;

/**
 * struct max7219_gpio_line - what was found
 * @controller: serves only to compare two lines. It is NULL if the line was not found.
 * @number: the line's number in that controller
 * @holder: the name under which the line has been requested, or "" if it is free
 */
struct max7219_gpio_line {
	const void *controller;
	unsigned int number;
	char holder[32];
};

/* @property is the device-tree property of @pin, such as "din-gpios". */
struct max7219_gpio_line max7219_find_gpio_line(struct device *dev, unsigned int pin,
						const char *property);

#endif
