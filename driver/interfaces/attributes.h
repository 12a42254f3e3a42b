/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All attributes but the two binary frames, in a group for each subject. Each group
 * is in its own attributes-*.c. Documentation/attributes.md describes them.
 */
#ifndef MAX7219_ATTRIBUTES_H
#define MAX7219_ATTRIBUTES_H

#include <linux/sysfs.h>

extern const struct attribute_group max7219_text_group;
extern const struct attribute_group max7219_lighting_group;
extern const struct attribute_group max7219_scrolling_group;
extern const struct attribute_group max7219_posts_group;
extern const struct attribute_group max7219_hardware_group;
extern const struct attribute_group max7219_layout_group;

#endif
