/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a display appear as /dev/NAME, with its attributes in /sys/class/misc/NAME/. */
#ifndef MAX7219_CHARDEV_H
#define MAX7219_CHARDEV_H

struct device;
struct max7219_display;

int devm_max7219_chardev_register(struct device *dev, struct max7219_display *display,
				  const char *name);

#endif
