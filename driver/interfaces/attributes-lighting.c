// SPDX-License-Identifier: GPL-2.0
/* The attributes that say whether a display is lit, and how brightly. */

#include <linux/device.h>
#include <linux/string.h>

#include "../display/display.h"
#include "attributes.h"
#include "miscdev.h"
#include "values.h"

#define MIN_BLINK_MS 50

/* Reads up to @max intensities from @buf into @values. Returns how many, or -EINVAL. */
static int parse_intensities(const char *buf, u8 *values, unsigned int max)
{
	unsigned int count = 0, value;
	char word[16];
	int len;

	while ((len = max7219_next_word(&buf, word, sizeof(word))) > 0) {
		if (count == max || max7219_parse_number(word, 0, MAX7219_MAX_INTENSITY, &value))
			return -EINVAL;

		values[count++] = value;
	}

	return len < 0 ? len : (int)count;
}

static ssize_t intensity_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int count = dev_to_layout(dev)->chips, i;
	u8 values[MAX7219_MAX_CHIPS];
	int len = 0;

	max7219_display_read_intensity(dev_to_display(dev), values);

	/* If all modules have the same intensity, show it only once. */
	if (!memchr_inv(values, values[0], count))
		count = 1;

	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%u%c", values[i], i + 1 < count ? ' ' : '\n');

	return len;
}

static ssize_t intensity_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	int chips = dev_to_layout(dev)->chips, given, ret;
	u8 values[MAX7219_MAX_CHIPS];

	given = parse_intensities(buf, values, chips);
	if (given != 1 && given != chips)
		return -EINVAL;

	ret = max7219_display_write_intensity(dev_to_display(dev), values, given);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(intensity);

static ssize_t enable_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return max7219_show_number(dev, MAX7219_SETTING_ENABLE, buf);
}

static ssize_t enable_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return max7219_store_switch(dev, MAX7219_SETTING_ENABLE, buf, count);
}
static DEVICE_ATTR_RW(enable);

static ssize_t test_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return max7219_show_number(dev, MAX7219_SETTING_TEST, buf);
}

static ssize_t test_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return max7219_store_switch(dev, MAX7219_SETTING_TEST, buf, count);
}
static DEVICE_ATTR_RW(test);

static ssize_t blink_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return max7219_show_number(dev, MAX7219_SETTING_BLINK_MS, buf);
}

static ssize_t blink_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	return max7219_store_number(dev, MAX7219_SETTING_BLINK_MS, MIN_BLINK_MS, MAX7219_MINUTE_MS,
				    buf, count);
}
static DEVICE_ATTR_RW(blink_ms);

static struct attribute *lighting_attrs[] = {
	&dev_attr_intensity.attr,
	&dev_attr_enable.attr,
	&dev_attr_test.attr,
	&dev_attr_blink_ms.attr,
	NULL
};

const struct attribute_group max7219_lighting_group = {
	.attrs = lighting_attrs,
};
