/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the SPI devices that a display may be on. A string that is returned says what is wrong. */
#ifndef ATTACH_SPI_H
#define ATTACH_SPI_H

#include <stdbool.h>

#include "../common/format.h"

/* Returns the names, such as spi0.0, of all SPI devices but those that are flash memory. */
struct list spi_list_devices(void);
/* Returns the name of the device that a user has called @typed, such as /dev/spidev0.0. */
const char *spi_name_of(const char *typed);
/* Returns the device whose chip select a GPIO with that @consumer is, or NULL. */
const char *spi_selected_by(const char *consumer);

/* If the device is not there, so that it may yet appear, this sets @is_absent. */
const char *spi_check_device(const char *name, bool *is_absent);
const char *spi_check_free(const char *name);

/* Returns the sentence that tells how to get an SPI device on this board. */
const char *spi_how_to_switch_on(void);

#endif
