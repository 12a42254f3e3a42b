// SPDX-License-Identifier: GPL-2.0
/* Writes to new_device and delete_device, and looks for what they leave behind. */

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "attaching.h"
#include "board.h"

int try_attach(const char *line)
{
	return write_text(DRIVER "new_device", line);
}

int try_detach(const char *name)
{
	return write_text(DRIVER "delete_device", name);
}

static const char *names_matching(const char *pattern)
{
	const char *names = "";
	glob_t found;
	size_t i;

	if (glob(pattern, GLOB_BRACE, NULL, &found))
		return "";

	for (i = 0; i < found.gl_pathc; i++)
		names = text("%s%s%s", names, i ? " " : "", basename(found.gl_pathv[i]));

	return names;
}

const char *attached_things(void)
{
	return names_matching("/sys/{bus/platform/devices,kernel/software_nodes}/max7219.*");
}

void detach_all(void)
{
	glob_t found;

	while (!glob("/sys/class/misc/max7219*/device/attached_with", 0, NULL, &found))
		if (try_detach(strtok(found.gl_pathv[0] + strlen("/sys/class/misc/"), "/")))
			fail("cannot detach %s", found.gl_pathv[0]);
}

void attaching_prepare(unsigned int chips)
{
	int status;

	unbind_all();
	if (exists("/etc/max7219"))
		shell("rm -rf /etc/max7219", &status);
	chips_fit("sim", chips, 7219);
	driver_log();
}

const char *attaching_prepare_spi(unsigned int chips)
{
	const char *device;

	attaching_prepare(chips);
	must_bind("platform", "spi_gpio", "spi-free");
	device = names_matching(PLATFORM "devices/spi-free/spi_master/spi*/spi*.0");
	chips_fit("sim", chips, 7219);

	return device;
}

const char *simulated_spi_device(int chip_select)
{
	return names_matching(text(PLATFORM "devices/limited/spi_master/*/spi*.%d", chip_select));
}

const char *spi_driver_of(const char *device)
{
	return basename(realpath(text("/sys/bus/spi/devices/%s/driver", device), NULL) ?: "");
}
