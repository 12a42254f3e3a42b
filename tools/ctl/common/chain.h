/* SPDX-License-Identifier: GPL-2.0 */
/* Tells where a display is on its chain, and which single LEDs that chain has. */
#ifndef CHAIN_H
#define CHAIN_H

#include <stdbool.h>

#include "display.h"

struct single_led {
	char name[64];
	unsigned int chip, dig, bit;
	bool lit;
};

/* Returns whether @display is a zone. Sets @first to the zone's first chip, or else to 0. */
bool chain_is_zone_or_die(const struct display *display, unsigned int *first);

/* Returns the single LEDs of @display's whole chain, and sets @count. The caller frees them. */
struct single_led *chain_list_leds_or_die(const struct display *display, size_t *count);

#endif
