// SPDX-License-Identifier: GPL-2.0
/* Binds and unbinds devices, for the kselftests and for the benchmark. */

#include <string.h>

#include "bind.h"
#include "files.h"

int bind_device(const char *bus, const char *driver, const char *device)
{
	return write_text(text("/sys/bus/%s/drivers/%s/bind", bus, driver), device);
}

int unbind_device(const char *bus, const char *driver, const char *device)
{
	return write_text(text("/sys/bus/%s/drivers/%s/unbind", bus, driver), device);
}

void must_bind(const char *bus, const char *driver, const char *device)
{
	int ret = bind_device(bus, driver, device);

	if (ret)
		fail("cannot bind %s: %s", device, strerror(-ret));
}

void must_unbind(const char *bus, const char *driver, const char *device)
{
	int ret = unbind_device(bus, driver, device);

	if (ret)
		fail("cannot unbind %s: %s", device, strerror(-ret));
}
