// SPDX-License-Identifier: GPL-2.0
/* Follows the links in sysfs from a display to the LEDs beside it. */

#include <err.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "chain.h"
#include "files.h"

bool chain_is_zone_or_die(const struct display *display, unsigned int *first)
{
	bool is_zone = display_has(display, "first_chip");

	*first = is_zone ? display_number_or_die(display, "first_chip") : 0;
	return is_zone;
}

/* Returns false for an LED that has no place, which is that of a whole display. */
static bool read_led(const struct display *display, const char *name, struct single_led *led)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "device/leds/%s/place", name);
	if (!display_has(display, path) ||
	    sscanf(display_get_or_die(display, path), "%u %u %u",
		   &led->chip, &led->dig, &led->bit) != 3)
		return false;

	snprintf(led->name, sizeof(led->name), "%s", name);
	snprintf(path, sizeof(path), "device/leds/%s/brightness", name);
	led->lit = display_number_or_die(display, path);
	return true;
}

struct single_led *chain_list_leds_or_die(const struct display *display, size_t *count)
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
		*count += read_led(display, base_name(folders.gl_pathv[i]), &leds[*count]);

	globfree(&folders);
	return leds;
}
