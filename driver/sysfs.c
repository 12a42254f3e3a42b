// SPDX-License-Identifier: GPL-2.0

#include <linux/string.h>

#include "display.h"
#include "sysfs.h"

static ssize_t max7219_sysfs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct max7219_sysfs_file *file = container_of(attr, struct max7219_sysfs_file, attr);
	struct max7219_display *display = file->display;
	int ret;

	mutex_lock(&display->lock);
	ret = file->meaning->show(&display->state, buf);
	mutex_unlock(&display->lock);

	return ret;
}

static ssize_t max7219_sysfs_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct max7219_sysfs_file *file = container_of(attr, struct max7219_sysfs_file, attr);
	struct max7219_display *display = file->display;
	int ret, sent;

	ret = max7219_display_begin(display);
	if (ret)
		return ret;

	ret = file->meaning->store(&display->state, buf, count);
	sent = max7219_display_commit(display);

	return ret ?: sent ?: (ssize_t)count;
}

/* sysfs has kept @offset and @count within the frame, here and below. */
static ssize_t max7219_frame_read(struct file *filp, struct kobject *kobj,
				  MAX7219_BIN_CONST struct bin_attribute *attr, char *buf,
				  loff_t offset, size_t count)
{
	struct max7219_display *display = attr->private;

	mutex_lock(&display->lock);
	memcpy(buf, display->state.screen.frame + offset, count);
	mutex_unlock(&display->lock);

	return count;
}

static ssize_t max7219_frame_write(struct file *filp, struct kobject *kobj,
				   MAX7219_BIN_CONST struct bin_attribute *attr, char *buf,
				   loff_t offset, size_t count)
{
	struct max7219_display *display = attr->private;
	int ret;

	ret = max7219_display_begin(display);
	if (ret)
		return ret;

	max7219_screen_write_frame(&display->state.screen, offset, (u8 *)buf, count);

	return max7219_display_commit(display) ?: (ssize_t)count;
}

static struct attribute *init_file(struct max7219_sysfs_file *file,
				   const struct max7219_attribute *meaning,
				   struct max7219_display *display)
{
	sysfs_attr_init(&file->attr.attr);
	file->attr.attr.name = meaning->name;
	file->attr.attr.mode = meaning->store ? 0644 : 0444;
	file->attr.show = max7219_sysfs_show;
	file->attr.store = meaning->store ? max7219_sysfs_store : NULL;
	file->meaning = meaning;
	file->display = display;

	return &file->attr.attr;
}

void max7219_sysfs_init(struct max7219_sysfs *sysfs, struct max7219_display *display)
{
	const struct max7219_layout *layout = &display->state.screen.layout;
	struct attribute **attr = sysfs->attrs;
	unsigned int i;

	for (i = 0; i < MAX7219_NUM_ATTRIBUTES; i++)
		if (max7219_attribute_applies(&max7219_attributes[i], layout))
			*attr++ = init_file(&sysfs->files[i], &max7219_attributes[i], display);

	sysfs_bin_attr_init(&sysfs->frame);
	sysfs->frame.attr.name = "frame";
	sysfs->frame.attr.mode = 0644;
	sysfs->frame.size = max7219_layout_frame_size(layout);
	sysfs->frame.private = display;
	sysfs->frame.read = max7219_frame_read;
	sysfs->frame.write = max7219_frame_write;
	sysfs->bin_attrs[0] = &sysfs->frame;

	sysfs->group.attrs = sysfs->attrs;
	sysfs->group.bin_attrs = sysfs->bin_attrs;
	sysfs->groups[0] = &sysfs->group;
}
