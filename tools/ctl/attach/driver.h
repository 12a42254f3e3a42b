/* SPDX-License-Identifier: GPL-2.0 */
/* Asks the driver to make and remove chains, and which ones it has. */
#ifndef ATTACH_DRIVER_H
#define ATTACH_DRIVER_H

#include <stdbool.h>

#include "../common/folders.h"
#include "../common/format.h"

/* Returns the names of all displays. */
struct list driver_list_displays(void);
/* Returns the line that made the chain of the display @name, or NULL if firmware describes it. */
const char *driver_line_of(const char *name);
/* Whether @line has made a chain. That may still be setting its chips up, and have no displays. */
bool driver_has_chain(const char *line);
/* Returns the names of the displays that @line has made. */
struct list driver_displays_of(const char *line);

/* These return NULL, or what has gone wrong. The first loads the module if need be. */
const char *driver_attach(const char *line);
const char *driver_detach(const char *name);
/* Writes to another file in /sys, such as the driver's "bind". */
const char *driver_write(const char *path, const char *line);

/*
 * Offers an SPI device to the drivers that fit it. The driver gives it back to spidev only if
 * it took it from there, and at boot a chain can be attached before spidev is loaded.
 */
void release_spi_device(const char *name);
/* If udev is running, this waits until it has given new displays their permissions. */
void wait_for_udev(void);

#endif
