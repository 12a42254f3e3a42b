// SPDX-License-Identifier: GPL-2.0
/* Follows a display from its line in config.txt, over its node and the module, to its probe. */

#include <string.h>
#include <unistd.h>

#include "../attach/driver.h"
#include "../attach/kernel-log.h"
#include "../attach/module.h"
#include "../common/files.h"
#include "../saved/chains.h"
#include "boot-lines.h"
#include "missing.h"

/* A tree may describe many displays of which only some are meant to be bound. */
#define MAX_NAMED_DEVICES 4

/* Returns the folders of all devices that the device tree has for chains. */
static struct list list_chain_devices(void)
{
	struct list all = list_paths("/sys/bus/platform/devices/*"), chains = { };
	struct list on_spi = list_paths("/sys/bus/spi/devices/*");
	size_t i;

	list_add_all(&all, &on_spi);
	for (i = 0; i < all.count; i++) {
		const char *compatible = format("%s/of_node/compatible", all.items[i]);

		if (property_has(compatible, "maxim,max7219") ||
		    property_has(compatible, "maxim,max7221"))
			list_add(&chains, all.items[i]);
	}

	return chains;
}

/* A line of debugfs has the device's name, a tab, and why it waits, if that is known. */
static bool is_deferred(const char *folder)
{
	const char *name = base_name(folder);
	const char *line = find_line("/sys/kernel/debug/devices_deferred", format("%s\t", name));

	return (line && !strncmp(line, name, strlen(name))) ||
	       find_line(format("%s/waiting_for_supplier", folder), "1");
}

static char *say_unbound(const char *folder, const struct list *log)
{
	const char *name = base_name(folder), *cause = last_complaint(log, format("%s:", name));

	if (is_deferred(folder))
		return format("The probe of %s is deferred: it waits for its GPIO controller.\n"
			      "That has no driver yet, or no line with one of those numbers.\n"
			      "Check the GPIO numbers, and load the controller's driver.", name);
	if (cause)
		return format("The probe of %s has failed: %s\n"
			      "Correct that in config.txt or in the device tree, and reboot.",
			      name, cause);
	if (geteuid())
		return format("The device %s has not become a display.\n"
			      "Run \"sudo max7219ctl status\" to see why.", name);

	return format("The driver is not bound to %s, and the log does not tell why.\n"
		      "To try again: echo %s | sudo tee %s/subsystem/drivers_probe", name, name,
		      folder);
}

static void find_unbound(const struct list *devices, const struct list *log, struct list *faults)
{
	size_t count = 0, i;

	for (i = 0; i < devices->count; i++)
		if (access(format("%s/driver", devices->items[i]), F_OK) &&
		    count++ < MAX_NAMED_DEVICES)
			list_add(faults, say_unbound(devices->items[i], log));

	if (count > MAX_NAMED_DEVICES)
		list_add(faults, format("%zu more devices have not become displays.",
					count - MAX_NAMED_DEVICES));
}

/* Only root can tell which controller a line means that was written by hand. */
static void find_unattached(struct list *faults)
{
	struct saved_file file = geteuid() ? (struct saved_file) { } :
				 saved_read_or_die(CHAINS_FILE);
	size_t i;

	for (i = 0; i < file.lines.count; i++)
		if (chains_is_missing(&file, i, NULL))
			list_add(faults, format("%s:%zu is saved, but not attached: %s\n"
						"\"sudo max7219ctl restore\" attaches it, or tells why not.",
						file.path, i + 1, saved_entry(&file, i)));
}

void find_missing_displays(const struct list *log, struct list *faults)
{
	struct list devices = list_chain_devices();
	const char *obstacle = module_obstacle();

	if (obstacle)
		list_add(faults, format("%s", obstacle));
	find_idle_boot_lines(devices.count, faults);
	if (obstacle)
		return;

	if (!access(DRIVER, F_OK))
		find_unbound(&devices, log, faults);
	else if (devices.count)
		list_add(faults, "The device tree has a display, but the driver is not loaded.\n"
				 "Run: sudo modprobe max7219");
	find_unattached(faults);
}
