// SPDX-License-Identifier: GPL-2.0
/* Recognizes the Raspberry Pi by the compatible strings at the root of the device tree. */

#include <unistd.h>

#include "../common/files.h"
#include "host.h"

#define COMPATIBLE "/sys/firmware/devicetree/base/compatible"

/* Debian writes config.txt anew at each kernel update, and appends this file to it. */
#define DEBIAN_CONFIG "/etc/default/raspi-firmware-custom"

bool host_is_raspberry_pi(void)
{
	return property_has(COMPATIBLE, "raspberrypi,") ||
	       property_has(COMPATIBLE, "brcm,bcm27") || property_has(COMPATIBLE, "brcm,bcm283");
}

bool host_is_raspberry_pi_5(void)
{
	return property_has(COMPATIBLE, "brcm,bcm2712");
}

/* The first string names the model, and find_line() reads no further than that. */
bool host_is_compute_module(void)
{
	return find_line(COMPATIBLE, "compute-module");
}

const char *host_config_file(void)
{
	return access(DEBIAN_CONFIG, F_OK) ? "config.txt" : DEBIAN_CONFIG;
}
