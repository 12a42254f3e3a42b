/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a display appear in /sys/class/leds/ too, if the kernel has the LED class. */
#ifndef MAX7219_LED_H
#define MAX7219_LED_H

#include <linux/kconfig.h>

struct device;
struct max7219_display;

#if IS_ENABLED(CONFIG_LEDS_CLASS)
int devm_max7219_led_register(struct device *dev, struct max7219_display *display,
			      const char *name);
#else
static inline int devm_max7219_led_register(struct device *dev, struct max7219_display *display,
					    const char *name)
{
	return 0;
}
#endif

#endif
