/* SPDX-License-Identifier: GPL-2.0 */
/* The two ways to a chain of chips: gpio.c and spi.c. */
#ifndef MAX7219_BUS_H
#define MAX7219_BUS_H

#include <linux/types.h>

struct device;
struct max7219_node;

/**
 * struct max7219_bus - a way to the chips
 * @latch: shifts a word for each chip out with LOAD low, then raises LOAD.
 *	   It sleeps, and the words are safe for DMA.
 */
struct max7219_bus {
	int (*latch)(struct max7219_bus *bus, const __be16 *words, unsigned int count);
};

struct max7219_bus *devm_max7219_gpio_get(struct device *dev, const struct max7219_node *node);
struct max7219_bus *devm_max7219_spi_get(struct device *dev, const struct max7219_node *node);

#endif
