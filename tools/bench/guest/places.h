/* SPDX-License-Identifier: GPL-2.0 */
/* Where the benchmark finds the display's attributes and the simulators' counts. */
#ifndef PLACES_H
#define PLACES_H

#include <stdint.h>
#include <stdlib.h>

#include "../../../selftests/guest/helpers/files.h"

#define SYSFS		"/sys/class/misc/max7219/"
#define DRIVER		"/sys/bus/platform/drivers/max7219/"
#define SIM		"/sys/kernel/debug/max7219-sim/sim/"
#define EXPANDER	"/sys/kernel/debug/max7219-sim/expander/"

static inline uint64_t read_number(const char *path)
{
	return strtoull(read_text(path), NULL, 10);
}

#endif
