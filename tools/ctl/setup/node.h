/* SPDX-License-Identifier: GPL-2.0 */
/* Reads what the device tree says about a display. */
#ifndef NODE_H
#define NODE_H

#include <stdbool.h>

#include "trial.h"

/* Below a display's folder, these lead to the node of its chain, and to that of its zone. */
#define CHAIN_NODE	"device/of_node/"
#define ZONE_NODE	"of_node/"

/* Reads one 32-bit cell of the property at @path. Returns false if it is not there. */
bool node_read_cell(const struct display *display, const char *path, unsigned int index,
		    unsigned int *value);

/* Returns whether @display is a zone. Sets @first to the zone's first chip, or else to 0. */
bool node_is_zone(const struct display *display, unsigned int *first);

bool node_is_on_spi(const struct display *display);
/* Returns the length of the whole chain. */
unsigned int node_chips(const struct display *display);
/* Returns false if "attach" cannot say these wires, as for pins on several controllers. */
bool node_wires(const struct display *display, struct wires *wires);

#endif
