// SPDX-License-Identifier: GPL-2.0
/* The character device, which passes what is written to it on to the display. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../board/properties.h"
#include "../display/display.h"
#include "../text/parser.h"
#include "chardev.h"
#include "miscdev.h"
#include "node-link.h"
#include "sysfs.h"

/* A longer write is cut short, and the program writes the rest with its next call. */
#define MAX_WRITE 4096

struct max7219_chardev {
	struct max7219_miscdev miscdev;
	struct max7219_progress_files files;
};

/* One open file. It has a parser of its own, so another file cannot finish its escapes. */
struct max7219_writer {
	struct max7219_display *display;
	struct max7219_parser parser;
};

static int max7219_open(struct inode *inode, struct file *file)
{
	/* misc_deregister() waits for an open() under way, so the device still exists. */
	struct max7219_miscdev *miscdev =
		container_of(file->private_data, struct max7219_miscdev, misc);
	struct max7219_writer *writer;

	writer = kzalloc(sizeof(*writer), GFP_KERNEL);
	if (!writer)
		return -ENOMEM;

	writer->display = miscdev->display;
	max7219_display_get(writer->display);
	file->private_data = writer;

	return stream_open(inode, file);
}

static ssize_t max7219_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct max7219_writer *writer = iocb->ki_filp->private_data;
	size_t count = min_t(size_t, iov_iter_count(from), MAX_WRITE);
	u8 *bytes;
	int ret;

	bytes = kmalloc(count, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	if (copy_from_iter_full(bytes, count, from))
		ret = max7219_display_write_stream(writer->display, &writer->parser, bytes, count);
	else
		ret = -EFAULT;

	kfree(bytes);
	if (ret)
		return ret;

	return count;
}

static int max7219_release(struct inode *inode, struct file *file)
{
	struct max7219_writer *writer = file->private_data;

	max7219_display_end_stream(writer->display, &writer->parser);
	max7219_display_put(writer->display);
	kfree(writer);
	return 0;
}

static const struct file_operations max7219_fops = {
	.owner = THIS_MODULE,
	.open = max7219_open,
	.write_iter = max7219_write_iter,
	.release = max7219_release,
};

/* Removing a file does not wake the programs that wait for it in poll(). */
static void wake_and_put(struct kernfs_node *file)
{
	if (file)
		sysfs_notify_dirent(file);
	sysfs_put(file);
}

static void max7219_chardev_unregister(void *data)
{
	struct max7219_chardev *chardev = data;

	max7219_display_set_progress_files(chardev->miscdev.display,
					   (struct max7219_progress_files) { });
	misc_deregister(&chardev->miscdev.misc);

	wake_and_put(chardev->files.passes);
	wake_and_put(chardev->files.notices);
	wake_and_put(chardev->files.notices_ended);
	wake_and_put(chardev->files.posts);
}

int devm_max7219_chardev_register(const struct max7219_properties *zone,
				  struct max7219_display *display, const char *name)
{
	struct device *dev = zone->node.dev;
	struct max7219_chardev *chardev;
	struct kernfs_node *folder;
	struct miscdevice *misc;
	int ret;

	chardev = devm_kzalloc(dev, sizeof(*chardev), GFP_KERNEL);
	if (!chardev)
		return -ENOMEM;

	chardev->miscdev.display = display;
	chardev->miscdev.first_chip = zone->first_chip;
	misc = &chardev->miscdev.misc;
	misc->minor = MISC_DYNAMIC_MINOR;
	misc->name = name;
	misc->fops = &max7219_fops;
	misc->parent = dev;
	misc->groups = devm_max7219_sysfs_groups(dev, display, zone->node.is_child);
	if (!misc->groups)
		return -ENOMEM;

	ret = misc_register(misc);
	if (ret)
		return ret;

	folder = misc->this_device->kobj.sd;
	chardev->files.passes = sysfs_get_dirent(folder, "scroll_passes");
	chardev->files.notices = sysfs_get_dirent(folder, "notices");
	chardev->files.notices_ended = sysfs_get_dirent(folder, "notices_ended");
	chardev->files.posts = sysfs_get_dirent(folder, "posts");
	max7219_display_set_progress_files(display, chardev->files);

	ret = devm_add_action_or_reset(dev, max7219_chardev_unregister, chardev);
	if (ret)
		return ret;

	return max7219_link_to_node(misc->this_device, zone->node.fwnode);
}
