/* SPDX-License-Identifier: GPL-2.0 */
/* The device-tree node, read and checked. */
#ifndef MAX7219_NODE_H
#define MAX7219_NODE_H

#include "layout.h"

struct device;

/* What leaves room for "max7219-" and "::backlight" in the name of an LED. */
#define MAX7219_MAX_LABEL	44

struct max7219_node {
	struct max7219_layout layout;
	unsigned int intensity;
	unsigned int clock_hz;
	const char *label;
};

int max7219_node_read(struct device *dev, struct max7219_node *node);

#endif
