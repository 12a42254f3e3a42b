// SPDX-License-Identifier: GPL-2.0
/*
 * Ties a device to the controllers of its GPIOs.
 *
 * A device link makes the driver core unbind the device before the controller. The
 * core makes such links by itself, but not with fw_devlink=permissive, and not for
 * a controller that comes long after boot.
 *
 * DL_FLAG_AUTOPROBE_CONSUMER is not enough to bring the device back. The core does
 * not add that flag to a link that exists, and the link is lost if the controller's
 * device is removed. So a device that has gone with its controller is probed once
 * more. That probe is deferred, and the core repeats it until it succeeds.
 *
 * A controller offers its pins before its own probe has ended, and udev is told at
 * once. They are not used until it has ended, because it may still fail, and because
 * the core warns if a linked device is unbound or fails to probe meanwhile.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/llist.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../compat/gpio.h"
#include "controller.h"

/*
 * Only the controller is held, and only until the device is unbound. A reference that lasted
 * longer could outlive the overlay that both come from, so the device is known by its name.
 */
struct tie {
	struct llist_node node;
	struct device *controller;
	char name[];
};

static LLIST_HEAD(broken_ties);

static void max7219_probe_again(struct work_struct *work)
{
	struct llist_node *ties = llist_del_all(&broken_ties);
	struct tie *tie, *next;

	llist_for_each_entry_safe(tie, next, ties, node) {
		struct device *dev = bus_find_device_by_name(&platform_bus_type, NULL, tie->name);

		if (dev && device_attach(dev) <= 0)
			dev_dbg(dev, "waiting for its GPIO controller\n");
		put_device(dev);
		kfree(tie);
	}
}

static DECLARE_WORK(probe_again_work, max7219_probe_again);

/* The device is locked while it is being unbound, so the new probe has to run in a work. */
static void untie(void *data)
{
	struct tie *tie = data;
	bool is_broken = tie->controller->links.status == DL_DEV_UNBINDING;

	put_device(tie->controller);
	if (!is_broken) {
		kfree(tie);
		return;
	}

	llist_add(&tie->node, &broken_ties);
	queue_work(system_long_wq, &probe_again_work);
}

/* Returns the device whose driver provides the pins. A bank of pins may have no driver itself. */
static struct device *find_provider(const struct gpio_chip *chip)
{
	struct device *dev = chip->parent;

	while (dev && !dev->driver)
		dev = dev->parent;

	return dev;
}

static bool is_probing(const struct device *controller)
{
	return READ_ONCE(controller->links.status) == DL_DEV_PROBING;
}

/* A probe holds the device's lock. Returns false if the probe has failed. */
static bool wait_for_probe(struct device *controller)
{
	if (is_probing(controller)) {
		device_lock(controller);
		device_unlock(controller);
	}

	return READ_ONCE(controller->links.status) != DL_DEV_NO_DRIVER;
}

static int devm_follow(struct device *dev, struct device *controller)
{
	size_t name_size = strlen(dev_name(dev)) + 1;
	struct device_link *link;
	struct tie *tie;

	/* A controller that no driver provides cannot be unbound. */
	if (!controller)
		return 0;

	link = device_link_add(dev, controller, 0);
	if (!link)
		return -ENOMEM;
	if (READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE || !wait_for_probe(controller))
		return -EPROBE_DEFER;

	tie = kmalloc(struct_size(tie, name, name_size), GFP_KERNEL);
	if (!tie)
		return -ENOMEM;

	memcpy(tie->name, dev_name(dev), name_size);
	tie->controller = get_device(controller);

	return devm_add_action_or_reset(dev, untie, tie);
}

/* @dev is a platform device. Returns 0, -ENOMEM, or -EPROBE_DEFER if the controller is unusable. */
int devm_max7219_follow_controller(struct device *dev, struct gpio_desc *desc)
{
	const struct gpio_chip *chip = gpiod_to_chip(desc);
	struct device *provider;
	int ret;

	if (!chip)
		return -EPROBE_DEFER;

	/* To wait could deadlock here, because that probe may be what is adding @dev. */
	provider = find_provider(chip);
	if (provider && is_probing(provider))
		return -EPROBE_DEFER;

	ret = devm_follow(dev, provider);
	if (ret)
		return ret;

	/* If the controller went and returned before the link was made, @desc leads nowhere. */
	return gpiod_to_chip(desc) ? 0 : -EPROBE_DEFER;
}

struct search {
	const char *label;
	struct device **provider;
};

static int get_provider_if_labelled(struct gpio_chip *chip, MAX7219_MATCH_CONST void *data)
{
	const struct search *search = data;

	if (!chip->label || strcmp(chip->label, search->label))
		return false;

	*search->provider = get_device(find_provider(chip));
	return true;
}

/*
 * Ties @dev to the controller with that @label, before any pin has been requested. The link
 * makes the controller wait for this probe, which matters because Linux 6.1 can oops if it goes
 * during a request. This waits for a controller that is probing, since new_device cannot be
 * deferred.
 */
int devm_max7219_follow_labelled_controller(struct device *dev, const char *label)
{
	struct device *provider;
	struct search search = { label, &provider };
	int ret;

	if (!max7219_gpiochip_find(&search, get_provider_if_labelled))
		return -EPROBE_DEFER;

	ret = devm_follow(dev, provider);
	put_device(provider);

	return ret;
}

void max7219_controllers_exit(void)
{
	flush_work(&probe_again_work);
}
