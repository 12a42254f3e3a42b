/* SPDX-License-Identifier: GPL-2.0 */
/* Tells what kind of computer this is, by its device tree and its files. */
#ifndef ATTACH_HOST_H
#define ATTACH_HOST_H

#include <stdbool.h>

bool host_is_raspberry_pi(void);
bool host_is_raspberry_pi_5(void);
/* A Compute Module has no header. Its carrier board may use any of its GPIOs. */
bool host_is_compute_module(void);

/* Returns the name of the file in which a Raspberry Pi's user puts lines such as dtoverlay=. */
const char *host_config_file(void);

#endif
