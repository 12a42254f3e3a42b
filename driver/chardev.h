/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/max7219, which brings its folder in sysfs along. */
#ifndef MAX7219_CHARDEV_H
#define MAX7219_CHARDEV_H

struct device;
struct max7219_display;

int devm_max7219_chardev_register(struct device *dev, struct max7219_display *display,
				  const char *name);

#endif
