/* SPDX-License-Identifier: GPL-2.0 */
/* The meaning of each text attribute in sysfs. */
#ifndef MAX7219_ATTRIBUTES_H
#define MAX7219_ATTRIBUTES_H

#include <linux/types.h>

#include "state.h"

/**
 * struct max7219_attribute - one file in sysfs
 * @name: its name
 * @applies: whether a display has it; NULL if all do
 * @show: as in sysfs, into a page
 * @store: takes @len bytes that a NUL follows; changes nothing if it fails
 */
struct max7219_attribute {
	const char *name;
	bool (*applies)(const struct max7219_layout *layout);
	int (*show)(const struct max7219_state *state, char *buf);
	int (*store)(struct max7219_state *state, const char *buf, size_t len);
};

#define MAX7219_NUM_ATTRIBUTES	27

extern const struct max7219_attribute max7219_attributes[MAX7219_NUM_ATTRIBUTES];

static inline bool max7219_attribute_applies(const struct max7219_attribute *attribute,
					     const struct max7219_layout *layout)
{
	return !attribute->applies || attribute->applies(layout);
}

#endif
