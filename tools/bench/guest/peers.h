/* SPDX-License-Identifier: GPL-2.0 */
/* Measures a workload on the other ways to drive the chips, to compare the driver with. */
#ifndef PEERS_H
#define PEERS_H

#include "workload.h"

/* Each returns the mean number of instructions for an update. */
double by_floor(const struct workload *workload);
double by_spidev(const struct workload *workload);
double by_gpio_chardev(const struct workload *workload);

#endif
