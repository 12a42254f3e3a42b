// SPDX-License-Identifier: GPL-2.0
/* A chain that goes loses its settings and its content, so this keeps those of all its zones. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../attach/driver.h"
#include "../common/files.h"
#include "borrow.h"
#include "snapshot.h"
#include "trial.h"

static struct {
	bool is_away;
	/* The line that attached it, or else NULL, and then its driver's folder and its device. */
	const char *line, *driver, *device;
	struct snapshot *snapshots[MAX_CHIPS];
	size_t num_snapshots;
	/* Files of its LEDs, and what is to be written to each. */
	struct list led_files, led_values;
} chain;

/* The file "trigger" lists all triggers, with the one in use between brackets. */
static void remember_led(const char *folder)
{
	char *trigger = strchr(find_line(format("%s/trigger", folder), "[") ?: "[none]", '[') + 1;
	bool is_triggered = strncmp(trigger, "none]", strlen("none]"));
	const char *led = format("/sys/class/leds/%s", base_name(folder));

	list_add(&chain.led_files, format("%s/trigger", led));
	list_add(&chain.led_values, format("%.*s", (int)strcspn(trigger, "]"), trigger));

	/* The brightness of a whole display, which has no place, is in its attributes. */
	if (!is_triggered && find_line(format("%s/place", folder), "")) {
		list_add(&chain.led_files, format("%s/brightness", led));
		list_add(&chain.led_values, find_line(format("%s/brightness", folder), "") ?: "0");
	}
}

static void remember_chain(const char *device)
{
	struct list displays = list_paths(format("%s/misc/*", device));
	struct list leds = list_paths(format("%s/leds/*", device));
	struct display display;
	size_t i;

	for (i = 0; i < displays.count && i < MAX_CHIPS; i++) {
		display_open_or_die(&display, displays.items[i]);
		chain.snapshots[chain.num_snapshots++] = snapshot_take(&display);
	}

	for (i = 0; i < leds.count; i++)
		remember_led(leds.items[i]);
}

void borrow_pins(const struct display *display)
{
	const char *device = realpath(display_path(display, "device"), NULL), *problem;

	if (!device)
		err(1, "%s", display->name);

	chain.line = driver_line_of(display->name);
	chain.driver = realpath(format("%s/driver", device), NULL);
	chain.device = base_name(device);
	remember_chain(device);

	problem = chain.line ? driver_detach(display->name) :
			       driver_write(format("%s/unbind", chain.driver), chain.device);
	if (problem)
		errx(1, "%s", problem);

	chain.is_away = true;
	atexit(return_pins);
}

void pass_settings_on(const char * const *kept)
{
	size_t i;

	chain.is_away = false;

	/* A new trigger switches the display off, so the triggers come first. */
	for (i = 0; i < chain.led_files.count; i++)
		driver_write(chain.led_files.items[i], chain.led_values.items[i]);
	for (i = 0; i < chain.num_snapshots; i++)
		snapshot_restore(chain.snapshots[i], kept);
}

void return_pins(void)
{
	const char *problem;

	if (!chain.is_away)
		return;

	chain.is_away = false;
	trial_stop();
	problem = chain.line ? driver_attach(chain.line) :
			       driver_write(format("%s/bind", chain.driver), chain.device);
	if (problem) {
		warnx("cannot bring the display back before the next boot: %s", problem);
		return;
	}

	/* udev applies the saved settings, and those that the display had must win. */
	wait_for_udev();
	pass_settings_on((const char *[]) { NULL });
}
