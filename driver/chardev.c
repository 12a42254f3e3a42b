// SPDX-License-Identifier: GPL-2.0

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "chardev.h"
#include "display.h"
#include "sysfs.h"
#include "terminal.h"

#define MAX_WRITE 4096

struct max7219_chardev {
	struct miscdevice misc;
	struct max7219_display *display;
	struct max7219_sysfs sysfs;
};

/* An open file. The display's locks guard its parser too. */
struct max7219_writer {
	struct max7219_display *display;
	struct max7219_parser parser;
};

static int max7219_open(struct inode *inode, struct file *file)
{
	/* misc_deregister() waits for this, so the device is still there. */
	struct max7219_chardev *chardev =
		container_of(file->private_data, struct max7219_chardev, misc);
	struct max7219_writer *writer;

	writer = kzalloc(sizeof(*writer), GFP_KERNEL);
	if (!writer)
		return -ENOMEM;

	writer->display = chardev->display;
	max7219_display_get(writer->display);
	file->private_data = writer;

	return stream_open(inode, file);
}

static int apply_write(struct max7219_writer *writer, const u8 *bytes, size_t count)
{
	struct max7219_display *display = writer->display;
	int ret;

	ret = max7219_display_begin(display);
	if (ret)
		return ret;

	ret = max7219_terminal_write(&display->state, &writer->parser, bytes, count);

	return max7219_display_commit(display) ?: ret;
}

static ssize_t max7219_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t count = min_t(size_t, iov_iter_count(from), MAX_WRITE);
	int ret = -EFAULT;
	u8 *bytes;

	bytes = kmalloc(count, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	if (copy_from_iter_full(bytes, count, from))
		ret = apply_write(iocb->ki_filp->private_data, bytes, count);

	kfree(bytes);
	return ret ?: (ssize_t)count;
}

static int max7219_release(struct inode *inode, struct file *file)
{
	struct max7219_writer *writer = file->private_data;
	struct max7219_display *display = writer->display;

	if (max7219_parser_holds_text(&writer->parser) && !max7219_display_begin(display)) {
		max7219_terminal_close(&display->state, &writer->parser);
		max7219_display_commit(display);
	}

	max7219_display_put(display);
	kfree(writer);
	return 0;
}

static const struct file_operations max7219_fops = {
	.owner = THIS_MODULE,
	.open = max7219_open,
	.write_iter = max7219_write_iter,
	.release = max7219_release,
};

static struct kernfs_node *swap_passes_file(struct max7219_display *display,
					    struct kernfs_node *file)
{
	mutex_lock(&display->lock);
	swap(display->passes_file, file);
	mutex_unlock(&display->lock);

	return file;
}

static void max7219_chardev_unregister(void *data)
{
	struct max7219_chardev *chardev = data;
	struct kernfs_node *passes_file = swap_passes_file(chardev->display, NULL);

	misc_deregister(&chardev->misc);

	/* Removing a file does not wake those who poll it. */
	if (passes_file)
		sysfs_notify_dirent(passes_file);
	sysfs_put(passes_file);
}

int devm_max7219_chardev_register(struct device *dev, struct max7219_display *display,
				  const char *name)
{
	struct max7219_chardev *chardev;
	int ret;

	chardev = devm_kzalloc(dev, sizeof(*chardev), GFP_KERNEL);
	if (!chardev)
		return -ENOMEM;

	max7219_sysfs_init(&chardev->sysfs, display);
	chardev->display = display;
	chardev->misc.minor = MISC_DYNAMIC_MINOR;
	chardev->misc.name = name;
	chardev->misc.fops = &max7219_fops;
	chardev->misc.parent = dev;
	chardev->misc.groups = chardev->sysfs.groups;

	ret = misc_register(&chardev->misc);
	if (ret)
		return ret;

	swap_passes_file(display,
			 sysfs_get_dirent(chardev->misc.this_device->kobj.sd, "scroll_passes"));

	return devm_add_action_or_reset(dev, max7219_chardev_unregister, chardev);
}
