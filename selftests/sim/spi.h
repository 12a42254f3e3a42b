/* SPDX-License-Identifier: GPL-2.0 */
/* Puts a simulated chain behind an SPI controller. */
#ifndef SIM_SPI_H
#define SIM_SPI_H

struct device;
struct sim;

int sim_add_spi(struct device *dev, struct sim *sim);

#endif
