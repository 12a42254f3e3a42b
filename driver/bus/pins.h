/* SPDX-License-Identifier: GPL-2.0 */
/* Gets the GPIOs that a node names. */
#ifndef MAX7219_PINS_H
#define MAX7219_PINS_H

#include "wiring.h"

struct device;
struct gpio_desc;

int devm_max7219_pins_get(struct device *dev, struct gpio_desc *descs[MAX7219_NUM_PINS]);

#endif
