/* SPDX-License-Identifier: GPL-2.0 */
/* Puts a simulated chain behind a GPIO controller. */
#ifndef SIM_GPIO_H
#define SIM_GPIO_H

struct device;
struct sim;

int sim_add_gpio(struct device *dev, struct sim *sim);

#endif
