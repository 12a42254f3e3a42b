/* SPDX-License-Identifier: GPL-2.0 */
/* Asks where on the header of a Raspberry Pi the wires are. */
#ifndef SETUP_PI_WIRES_H
#define SETUP_PI_WIRES_H

#include "../attach/gpio.h"
#include "../common/format.h"

/* Returns words for "attach", or none if the answer cannot be used. @header is its controller. */
struct list ask_for_wires_on_pi(const struct controller *header);

#endif
