// SPDX-License-Identifier: GPL-2.0
/* Reads and checks a device-tree node. Each refusal logs one line that names the property. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "font-name.h"
#include "properties.h"

#define DEFAULT_INTENSITY	7
#define MIN_CLOCK_HZ		1000

#define LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

static const char * const seg7_properties[] = {
	"maxim,digits", "maxim,digits-reversed", "maxim,common-anode", NULL
};

static const char * const matrix_properties[] = {
	"maxim,wiring", "maxim,serpentine", "rotation", "maxim,font", NULL
};

/* Returns @fallback if the property is absent, and U32_MAX if it is not exactly one number. */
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

/* Returns @fallback if the property is absent, and "" if it is not exactly one string. */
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

/* Fails if the node has any of the properties @names, which only a display of @type may have. */
static int refuse_any(struct device *dev, const char * const *names, const char *type)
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

	ret = read_range(dev, length, 1, MAX7219_MAX_CHIPS, 1, &layout->chips);
	if (ret)
		return ret;

	ret = read_range(dev, "maxim,rows", 1, MAX7219_MAX_ROWS, 1, &layout->rows);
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
	int ret;

	ret = refuse_any(dev, matrix_properties, "matrix");
	if (ret)
		return ret;

	layout->digits_reversed = device_property_present(dev, "maxim,digits-reversed");
	layout->common_anode = device_property_present(dev, "maxim,common-anode");

	return read_range(dev, "maxim,digits", 1, MAX7219_NUM_DIGS, MAX7219_NUM_DIGS,
			  &layout->digits);
}

static int read_matrix(struct device *dev, struct max7219_layout *layout)
{
	const char *wiring = string_or(dev, "maxim,wiring", "fc16");
	int ret;

	ret = refuse_any(dev, seg7_properties, "7-segment");
	if (ret)
		return ret;

	layout->matrix = true;
	layout->serpentine = device_property_present(dev, "maxim,serpentine");

	ret = max7219_wiring_find(wiring);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL,
				     "maxim,wiring must be fc16, generic, parola, icstation or dr[01]cr[01]rr[01]\n");
	layout->wiring = ret;

	layout->rotation = number_or(dev, "rotation", 0);
	if (layout->rotation != 0 && layout->rotation != 180)
		return dev_err_probe(dev, -EINVAL, "rotation must be 0 or 180\n");

	return 0;
}

static int read_modules(struct device *dev, struct max7219_layout *layout)
{
	const char *type = string_or(dev, "maxim,display-type", "7-segment");

	if (!strcmp(type, "7-segment"))
		return read_seg7(dev, layout);
	if (!strcmp(type, "matrix"))
		return read_matrix(dev, layout);

	return dev_err_probe(dev, -EINVAL,
			     "maxim,display-type must be \"7-segment\" or \"matrix\"\n");
}

static bool is_good_label(const char *label)
{
	size_t len = strlen(label);

	return strspn(label, LETTERS) && strspn(label, LETTERS "0123456789-_") == len &&
	       len <= MAX7219_MAX_LABEL;
}

int max7219_properties_read(struct device *dev, struct max7219_properties *properties)
{
	int ret;

	memset(properties, 0, sizeof(*properties));

	ret = read_chain(dev, &properties->layout);
	if (ret)
		return ret;

	ret = read_modules(dev, &properties->layout);
	if (ret)
		return ret;

	properties->label = string_or(dev, "label", NULL);
	if (properties->label && !is_good_label(properties->label))
		return dev_err_probe(dev, -EINVAL,
				     "label must be a letter, then letters, digits, - or _, at most %d in all\n",
				     MAX7219_MAX_LABEL);

	properties->font = string_or(dev, "maxim,font", NULL);
	if (properties->font && max7219_font_kind_of(properties->font) < 0)
		return dev_err_probe(dev, -EINVAL,
				     "maxim,font must be a name of letters, digits, - and _\n");

	ret = read_range(dev, "maxim,intensity", 0, MAX7219_MAX_INTENSITY, DEFAULT_INTENSITY,
			 &properties->intensity);
	if (ret)
		return ret;

	return read_range(dev, "clock-frequency", MIN_CLOCK_HZ, MAX7219_MAX_CLOCK_HZ,
			  MAX7219_MAX_CLOCK_HZ, &properties->clock_hz);
}
