/* SPDX-License-Identifier: GPL-2.0 */
/* Binds a device to a kernel driver, or unbinds it, through the driver's folder in sysfs. */
#ifndef BIND_H
#define BIND_H

/* These return 0 or a negative errno. */
int bind_device(const char *bus, const char *driver, const char *device);
int unbind_device(const char *bus, const char *driver, const char *device);

/* These end the program if they fail. */
void must_bind(const char *bus, const char *driver, const char *device);
void must_unbind(const char *bus, const char *driver, const char *device);

#endif
