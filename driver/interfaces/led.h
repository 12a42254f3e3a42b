/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a display or a single LED appear in /sys/class/leds/, if the kernel has the LED class. */
#ifndef MAX7219_LED_H
#define MAX7219_LED_H

#include <linux/kconfig.h>

struct device;
struct max7219_display;
struct max7219_led_properties;
struct max7219_single_leds;

#if IS_ENABLED(CONFIG_LEDS_CLASS)
int devm_max7219_led_register(struct device *dev, struct max7219_display *display,
			      const char *name);
int devm_max7219_single_led_register(const struct max7219_led_properties *properties,
				     struct max7219_single_leds *all, unsigned int index);
#else
static inline int devm_max7219_led_register(struct device *dev, struct max7219_display *display,
					    const char *name)
{
	return 0;
}

static inline int devm_max7219_single_led_register(const struct max7219_led_properties *properties,
						   struct max7219_single_leds *all,
						   unsigned int index)
{
	return 0;
}
#endif

#endif
