/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests share that make chains with new_device. */
#ifndef ATTACHING_H
#define ATTACHING_H

#include <stdbool.h>

#define DRIVER	"/sys/bus/platform/drivers/max7219/"
#define ON_SIM	"gpio=sim,din=0,clk=1,load=2"

void detach_all(void);
/* Removes every display and what is saved, and gives the simulator "sim" that many new chips. */
void attaching_prepare(unsigned int chips);
/* Prepares the simulator, and binds an SPI controller on its pins. Returns its free device. */
const char *attaching_prepare_spi(unsigned int chips);
/* Returns a device of the simulated SPI controller. Unlike spi-gpio, that keeps to a speed. */
const char *simulated_spi_device(int chip_select);

/* These return 0 or a negative errno. */
int try_attach(const char *line);
int try_detach(const char *name);

/* Returns the name of the driver that an SPI device has, or "". */
const char *spi_driver_of(const char *device);
/* Returns the names of all devices and software nodes that attached chains have, or "". */
const char *attached_things(void);

#endif
