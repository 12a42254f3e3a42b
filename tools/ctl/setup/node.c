// SPDX-License-Identifier: GPL-2.0
/* Follows the links in sysfs from a display to its nodes. */

#include "../chain.h"
#include "../files.h"
#include "node.h"

bool node_read_cell(const struct display *display, const char *path, unsigned int index,
		    unsigned int *value)
{
	return property_cell(display_path(display, path), index, value);
}

bool node_is_zone(const struct display *display, unsigned int *first)
{
	if (chain_is_zone(display, first))
		return true;

	/*
	 * Between an upgrade and the next boot, the driver may be one that has only the link.
	 * The node of a chain on SPI has a "reg" too, but a zone has no "compatible".
	 */
	return !display_has(display, ZONE_NODE "compatible") &&
	       node_read_cell(display, ZONE_NODE "reg", 0, first);
}
