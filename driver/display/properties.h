/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says about a display. */
#ifndef MAX7219_PROPERTIES_H
#define MAX7219_PROPERTIES_H

#include "../chips/layout.h"

struct device;

/* An LED's name has at most 63 characters, of which "max7219-" and "::backlight" take 19. */
#define MAX7219_MAX_LABEL 44

/**
 * struct max7219_properties - the properties of a node, with defaults for those that it lacks
 * @layout: how the display is built
 * @intensity: the intensity at the start
 * @clock_hz: the highest rate at which CLK may run
 * @label: what the device is named after, or NULL
 * @font: the name of the font at the start, or NULL
 */
struct max7219_properties {
	struct max7219_layout layout;
	unsigned int intensity;
	unsigned int clock_hz;
	const char *label;
	const char *font;
};

int max7219_properties_read(struct device *dev, struct max7219_properties *properties);

#endif
