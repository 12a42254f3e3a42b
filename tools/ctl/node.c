// SPDX-License-Identifier: GPL-2.0
/* Follows the links in sysfs from a display to its nodes, and to the LEDs beside it. */

#include <arpa/inet.h>
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "node.h"

bool node_read_cell(const struct display *display, const char *path, unsigned int index,
		    unsigned int *value)
{
	uint32_t cells[4];

	if (!display_has(display, path) ||
	    display_read(display, path, cells, sizeof(cells)) <= index * sizeof(cells[0]))
		return false;

	*value = ntohl(cells[index]);
	return true;
}

bool node_is_zone(const struct display *display, unsigned int *first)
{
	*first = 0;

	/* The node of a chain on SPI has a "reg" too, but a zone has no "compatible". */
	return !display_has(display, ZONE_NODE "compatible") &&
	       node_read_cell(display, ZONE_NODE "reg", 0, first);
}

/* Returns false for an LED that has no place, which is that of a whole display. */
static bool read_led(const struct display *display, const char *name, struct single_led *led)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "device/leds/%s/of_node/reg", name);
	if (!node_read_cell(display, path, 0, &led->chip) ||
	    !node_read_cell(display, path, 1, &led->dig) ||
	    !node_read_cell(display, path, 2, &led->bit))
		return false;

	snprintf(led->name, sizeof(led->name), "%s", name);
	snprintf(path, sizeof(path), "device/leds/%s/brightness", name);
	led->lit = display_number(display, path);
	return true;
}

struct single_led *node_list_leds(const struct display *display, size_t *count)
{
	struct single_led *leds;
	glob_t folders = { };
	size_t i;

	glob(display_path(display, "device/leds/*"), 0, NULL, &folders);
	leds = calloc(folders.gl_pathc + 1, sizeof(*leds));
	if (!leds)
		err(1, "cannot hold the list of LEDs");

	*count = 0;
	for (i = 0; i < folders.gl_pathc; i++)
		*count += read_led(display, basename(folders.gl_pathv[i]), &leds[*count]);

	globfree(&folders);
	return leds;
}
