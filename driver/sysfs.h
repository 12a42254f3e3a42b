/* SPDX-License-Identifier: GPL-2.0 */
/* The files in /sys/class/misc/max7219/. */
#ifndef MAX7219_SYSFS_H
#define MAX7219_SYSFS_H

#include <linux/device.h>
#include <linux/sysfs.h>

#include "attributes.h"
#include "compat.h"

struct max7219_display;

struct max7219_sysfs_file {
	struct device_attribute attr;
	const struct max7219_attribute *meaning;
	struct max7219_display *display;
};

/* Which files there are, and the size of the frame, depend on the display. */
struct max7219_sysfs {
	struct max7219_sysfs_file files[MAX7219_NUM_ATTRIBUTES];
	struct attribute *attrs[MAX7219_NUM_ATTRIBUTES + 1];
	struct bin_attribute frame;

	MAX7219_BIN_CONST struct bin_attribute *bin_attrs[2];
	struct attribute_group group;
	const struct attribute_group *groups[2];
};

/* Fills in a zeroed @sysfs, whose groups can then be given to a new device. */
void max7219_sysfs_init(struct max7219_sysfs *sysfs, struct max7219_display *display);

#endif
