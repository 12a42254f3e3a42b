// SPDX-License-Identifier: GPL-2.0

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "node.h"

#define DEFAULT_INTENSITY	7
#define MIN_CLOCK_HZ		1000

#define LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

static const char * const seg7_properties[] = {
	"maxim,digits", "maxim,digits-reversed", "maxim,common-anode", NULL
};

static const char * const matrix_properties[] = {
	"maxim,wiring", "maxim,serpentine", "rotation", NULL
};

/* A property that is not one cell reads as a number that nothing accepts. */
static u32 number_or(struct device *dev, const char *name, u32 fallback)
{
	u32 value;

	if (!device_property_present(dev, name))
		return fallback;

	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, &value))
		return U32_MAX;

	return value;
}

/* Likewise, one that is not one string reads as empty. */
static const char *string_or(struct device *dev, const char *name, const char *fallback)
{
	const char *value;

	if (!device_property_present(dev, name))
		return fallback;

	if (device_property_string_array_count(dev, name) != 1 ||
	    device_property_read_string(dev, name, &value))
		return "";

	return value;
}

static int read_range(struct device *dev, const char *name, u32 min, u32 max, u32 fallback,
		      unsigned int *value)
{
	*value = number_or(dev, name, fallback);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be %u to %u\n", name, min, max);

	return 0;
}

static int refuse(struct device *dev, const char * const *names, const char *type)
{
	for (; *names; names++)
		if (device_property_present(dev, *names))
			return dev_err_probe(dev, -EINVAL,
					     "%s must be absent unless maxim,display-type is \"%s\"\n",
					     *names, type);

	return 0;
}

static int read_chain(struct device *dev, struct max7219_layout *layout)
{
	const char *length = "#daisy-chained-devices";
	int ret;

	/* A Raspberry Pi overlay parameter cannot set a property with a '#' in its name. */
	if (device_property_present(dev, "maxim,chips")) {
		if (device_property_present(dev, length))
			return dev_err_probe(dev, -EINVAL,
					     "maxim,chips must be absent beside %s\n", length);
		length = "maxim,chips";
	}

	ret = read_range(dev, length, 1, MAX7219_MAX_CHIPS, 1, &layout->chips) ?:
	      read_range(dev, "maxim,rows", 1, MAX7219_MAX_ROWS, 1, &layout->rows);
	if (ret)
		return ret;

	if (layout->chips % layout->rows)
		return dev_err_probe(dev, -EINVAL, "maxim,rows must divide the chain of %u\n",
				     layout->chips);

	layout->chain_reversed = device_property_present(dev, "maxim,chain-reversed");
	return 0;
}

static int read_seg7(struct device *dev, struct max7219_layout *layout)
{
	layout->digits_reversed = device_property_present(dev, "maxim,digits-reversed");
	layout->common_anode = device_property_present(dev, "maxim,common-anode");

	return read_range(dev, "maxim,digits", 1, MAX7219_DIGITS, MAX7219_DIGITS, &layout->digits);
}

static int read_matrix(struct device *dev, struct max7219_layout *layout)
{
	const char *wiring = string_or(dev, "maxim,wiring", "fc16");

	layout->matrix = true;
	layout->serpentine = device_property_present(dev, "maxim,serpentine");

	layout->wiring = max7219_wiring_find(wiring, strlen(wiring));
	if (!layout->wiring)
		return dev_err_probe(dev, -EINVAL,
				     "maxim,wiring must be fc16, generic, parola, icstation or dr[01]cr[01]rr[01]\n");

	layout->rotation = number_or(dev, "rotation", 0);
	if (layout->rotation != 0 && layout->rotation != 180)
		return dev_err_probe(dev, -EINVAL, "rotation must be 0 or 180\n");

	return 0;
}

static int read_modules(struct device *dev, struct max7219_layout *layout)
{
	const char *type = string_or(dev, "maxim,display-type", "7-segment");

	if (!strcmp(type, "7-segment"))
		return refuse(dev, matrix_properties, "matrix") ?: read_seg7(dev, layout);
	if (!strcmp(type, "matrix"))
		return refuse(dev, seg7_properties, "7-segment") ?: read_matrix(dev, layout);

	return dev_err_probe(dev, -EINVAL,
			     "maxim,display-type must be \"7-segment\" or \"matrix\"\n");
}

static int read_label(struct device *dev, struct max7219_node *node)
{
	const char *label = string_or(dev, "label", NULL);

	if (label && (!strspn(label, LETTERS) || label[strspn(label, LETTERS "0123456789-_")] ||
		      strlen(label) > MAX7219_MAX_LABEL))
		return dev_err_probe(dev, -EINVAL,
				     "label must be a letter, then letters, digits, - or _, at most %d in all\n",
				     MAX7219_MAX_LABEL);

	node->label = label;
	return 0;
}

int max7219_node_read(struct device *dev, struct max7219_node *node)
{
	memset(node, 0, sizeof(*node));

	return read_chain(dev, &node->layout) ?:
	       read_modules(dev, &node->layout) ?:
	       read_label(dev, node) ?:
	       read_range(dev, "maxim,intensity", 0, MAX7219_MAX_INTENSITY, DEFAULT_INTENSITY,
			  &node->intensity) ?:
	       read_range(dev, "clock-frequency", MIN_CLOCK_HZ, MAX7219_MAX_CLOCK_HZ,
			  MAX7219_MAX_CLOCK_HZ, &node->clock_hz);
}
