/* SPDX-License-Identifier: GPL-2.0 */
/* The files new_device and delete_device, in the platform driver's folder in sysfs. */
#ifndef MAX7219_ATTACH_FILES_H
#define MAX7219_ATTACH_FILES_H

#include <linux/kconfig.h>

struct device_driver;

#if IS_ENABLED(CONFIG_MAX7219_ATTACH)
int max7219_attach_files_add(struct device_driver *driver);
/* This waits for the writes that are under way. */
void max7219_attach_files_remove(struct device_driver *driver);
#else
static inline int max7219_attach_files_add(struct device_driver *driver)
{
	return 0;
}

static inline void max7219_attach_files_remove(struct device_driver *driver) { }
#endif

#endif
