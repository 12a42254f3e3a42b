/* SPDX-License-Identifier: GPL-2.0 */
/* Loads the kernel module, and finds out why that fails. A string that is returned says why. */
#ifndef ATTACH_MODULE_H
#define ATTACH_MODULE_H

#define DRIVER "/sys/bus/platform/drivers/max7219/"

/* Makes sure that a driver is running which can attach chains. */
const char *module_load(void);
/* Returns NULL if the driver is running, or if nothing is known to keep it from being loaded. */
const char *module_obstacle(void);

#endif
