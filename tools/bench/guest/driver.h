/* SPDX-License-Identifier: GPL-2.0 */
/* Measures a workload on the max7219 driver. */
#ifndef DRIVER_H
#define DRIVER_H

#include "workload.h"

/* In place of a prefix: attach the display to the SPI device that luma uses too. */
#define ON_SPI NULL

/* Returns the mean number of instructions for an update, on the board with that @prefix. */
double by_driver(const struct workload *workload, const char *prefix);

/* Gives the mean numbers of clock pulses and pin writes for an update, on simulated chips. */
void count_driver(const struct workload *workload, double *clocks, double *pin_writes);

#endif
