// SPDX-License-Identifier: GPL-2.0
/*
 * Runs every workload on every way to drive the chips. For each it prints a line of
 * four fields, separated by tabs: "result", the workload, the way and the figure.
 */

#include <stdio.h>

#include "driver.h"
#include "load.h"
#include "pace.h"
#include "peers.h"
#include "workload.h"

static void print(const struct workload *workload, const char *way, double figure)
{
	printf("result\t%s\t%s\t%.1f\n", workload->name, way, figure);
}

int main(void)
{
	const struct workload *workload;
	double clocks, pin_writes;

	for (workload = workloads; workload->name; workload++) {
		print(workload, "1 MHz", by_driver(workload, ""));
		print(workload, "10 MHz", by_driver(workload, "fast-"));
		if (!workload->in_zones)
			print(workload, "SPI", by_driver(workload, ON_SPI));
		print(workload, "floor", by_floor(workload));
		print(workload, "spidev", by_spidev(workload));
		print(workload, "chardev", by_gpio_chardev(workload));
		count_driver(workload, &clocks, &pin_writes);
		print(workload, "clocks", clocks);
		print(workload, "pin writes", pin_writes);
	}

	measure_pace();
	measure_under_load();
	return 0;
}
