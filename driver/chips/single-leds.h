/* SPDX-License-Identifier: GPL-2.0 */
/* Single LEDs are those of a chain that are switched one by one, and are no part of a picture. */
#ifndef MAX7219_SINGLE_LEDS_H
#define MAX7219_SINGLE_LEDS_H

#include <linux/types.h>

#include "registers.h"

struct device;
struct max7219_chain;
struct max7219_single_leds;

struct max7219_single_leds *devm_max7219_single_leds_create(struct device *dev,
							    struct max7219_chain *chain,
							    unsigned int count);
void max7219_single_leds_add(struct max7219_single_leds *leds, unsigned int index,
			     struct max7219_led_place place, bool lit);
void max7219_single_leds_set(struct max7219_single_leds *leds, unsigned int index, bool lit);

#endif
