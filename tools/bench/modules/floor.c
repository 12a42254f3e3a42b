// SPDX-License-Identifier: GPL-2.0
/*
 * This module gives the benchmark its floor: the least that bit-banging can cost. It
 * makes the same gpiolib calls as the driver, in a bare loop that ignores the chip's
 * timing. A write to /dev/floor starts with the size of one latch in bytes, as a u16,
 * and goes on with the bytes of whole latches.
 */

#include <linux/gpio/consumer.h>
#include <linux/miscdevice.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/uaccess.h>

static struct gpio_desc *din, *clk, *load;
static bool din_level;

static struct {
	u16 latch_size;
	u8 bytes[13 * 2 * 256];
} request;

static void send_latch(const u8 *bytes, unsigned int size)
{
	unsigned int mask;

	gpiod_set_value(load, 0);
	for (; size--; bytes++) {
		for (mask = 0x80; mask; mask >>= 1) {
			if (!!(*bytes & mask) != din_level) {
				din_level = !din_level;
				gpiod_set_value(din, din_level);
			}
			gpiod_set_value(clk, 1);
			gpiod_set_value(clk, 0);
		}
	}
	gpiod_set_value(load, 1);
}

static ssize_t floor_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	size_t done;

	if (count > sizeof(request) || copy_from_user(&request, buf, count) || !request.latch_size)
		return -EINVAL;

	for (done = 0; sizeof(u16) + done + request.latch_size <= count; done += request.latch_size)
		send_latch(request.bytes + done, request.latch_size);

	return count;
}

static const struct file_operations floor_fops = { .owner = THIS_MODULE, .write = floor_write };

static struct miscdevice floor_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "floor",
	.fops = &floor_fops,
};

static void floor_unregister(void *device)
{
	misc_deregister(device);
}

static int floor_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int ret;

	din = devm_gpiod_get(dev, "din", GPIOD_OUT_LOW);
	if (IS_ERR(din))
		return PTR_ERR(din);

	clk = devm_gpiod_get(dev, "clk", GPIOD_OUT_LOW);
	if (IS_ERR(clk))
		return PTR_ERR(clk);

	load = devm_gpiod_get(dev, "load", GPIOD_OUT_LOW);
	if (IS_ERR(load))
		return PTR_ERR(load);

	ret = misc_register(&floor_device);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, floor_unregister, &floor_device);
}

static const struct of_device_id floor_of_match[] = {
	{ .compatible = "test,floor" },
	{ }
};

static struct platform_driver floor_driver = {
	.driver = { .name = "floor", .of_match_table = floor_of_match },
	.probe = floor_probe,
};
module_platform_driver(floor_driver);

MODULE_DESCRIPTION("The least that bit-banging a MAX7219 through gpiolib can cost");
MODULE_LICENSE("GPL");
