// SPDX-License-Identifier: GPL-2.0
/* The LED class devices of displays and of single LEDs, which the kernel's triggers can switch. */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "../board/board.h"
#include "../chips/single-leds.h"
#include "../display/display.h"
#include "led.h"
#include "node-link.h"

/* A change that the idle loop asks for waits at least this long. */
#define IDLE_DELAY_MS 100

/**
 * struct max7219_any_led - what both kinds of LED have
 * @cdev: its device
 * @set: passes a brightness on, and does not sleep
 * @after_idle: calls @set for a change that the idle loop has asked for
 */
struct max7219_any_led {
	struct led_classdev cdev;
	void (*set)(struct max7219_any_led *led, unsigned int brightness);
	struct delayed_work after_idle;
};

struct max7219_led {
	struct max7219_any_led any;
	struct max7219_display *display;
};

struct max7219_single_led {
	struct max7219_any_led any;
	struct max7219_single_leds *all;
	unsigned int index;
	struct max7219_led_place place;
};

static void max7219_led_after_idle(struct work_struct *work)
{
	struct max7219_any_led *led = container_of(work, struct max7219_any_led, after_idle.work);

	led->set(led, READ_ONCE(led->cdev.brightness));
}

/*
 * This is the kind of callback that must not sleep. The LED core would put off the
 * other kind to its own work, which could then undo a later write to "enable".
 *
 * On 32-bit Arm, the trigger "cpu" calls it whenever a CPU is about to rest. Waking a
 * work then would end that rest, again and again. So such a change goes by a
 * timer that is deferrable, which means that it does not wake a CPU.
 */
static void max7219_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct max7219_any_led *led = container_of(cdev, struct max7219_any_led, cdev);

	if (in_task() && is_idle_task(current)) {
		schedule_delayed_work(&led->after_idle, msecs_to_jiffies(IDLE_DELAY_MS));
		return;
	}

	cancel_delayed_work(&led->after_idle);
	/* Not every path through the LED core limits the brightness. */
	led->set(led, min_t(unsigned int, brightness, cdev->max_brightness));
}

static struct max7219_display *display_of(struct led_classdev *cdev)
{
	return container_of(cdev, struct max7219_led, any.cdev)->display;
}

static void set_display(struct max7219_any_led *led, unsigned int brightness)
{
	max7219_display_request_brightness(display_of(&led->cdev), brightness);
}

static enum led_brightness max7219_led_get(struct led_classdev *cdev)
{
	return max7219_display_read_brightness(display_of(cdev));
}

/*
 * led_classdev_unregister() removes the LED's trigger first, and its files later.
 * A trigger that a user chose in between would be left pointing at freed memory.
 * So this makes the files refuse writes before the LED is unregistered.
 */
static void max7219_led_close_sysfs(void *data)
{
	struct led_classdev *cdev = data;

	mutex_lock(&cdev->led_access);
	led_sysfs_disable(cdev);
	mutex_unlock(&cdev->led_access);
}

static void max7219_led_cancel_work(void *work)
{
	cancel_delayed_work_sync(work);
}

static int devm_register(struct device *dev, struct max7219_any_led *led,
			 struct led_init_data *init_data)
{
	struct led_classdev *cdev = &led->cdev;
	int ret;

	cdev->brightness_set = max7219_led_set;
	INIT_DEFERRABLE_WORK(&led->after_idle, max7219_led_after_idle);
	ret = devm_add_action(dev, max7219_led_cancel_work, &led->after_idle);
	if (ret)
		return ret;

	ret = devm_led_classdev_register_ext(dev, cdev, init_data);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, max7219_led_close_sysfs, cdev);
}

int devm_max7219_led_register(struct device *dev, struct max7219_display *display,
			      const char *name)
{
	struct max7219_led *led;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->any.cdev.name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name);
	if (!led->any.cdev.name)
		return -ENOMEM;

	led->display = display;
	led->any.cdev.max_brightness = MAX7219_MAX_INTENSITY + 1;
	led->any.set = set_display;
	led->any.cdev.brightness_get = max7219_led_get;

	return devm_register(dev, &led->any, NULL);
}

static void set_single_led(struct max7219_any_led *any, unsigned int brightness)
{
	struct max7219_single_led *led = container_of(any, struct max7219_single_led, any);

	max7219_single_leds_set(led->all, led->index, brightness);
}

static ssize_t place_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct max7219_single_led *led =
		container_of(dev_get_drvdata(dev), struct max7219_single_led, any.cdev);

	return sysfs_emit(buf, "%u %u %u\n", led->place.chip, led->place.dig, led->place.bit);
}
static DEVICE_ATTR_RO(place);

static struct attribute *max7219_single_led_attrs[] = { &dev_attr_place.attr, NULL };
ATTRIBUTE_GROUPS(max7219_single_led);

/* @index is the number of the LED among @all those of its chain. */
int devm_max7219_single_led_register(const struct max7219_led_properties *properties,
				     struct max7219_single_leds *all, unsigned int index)
{
	const struct max7219_led_place *place = &properties->place;
	const struct max7219_node *node = &properties->node;
	struct led_init_data init_data = { .fwnode = node->fwnode };
	struct device *dev = node->dev;
	char fallback[sizeof("led-255-255-255")];
	struct max7219_single_led *led;
	int ret;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->all = all;
	led->index = index;
	led->place = *place;
	led->any.cdev.groups = max7219_single_led_groups;
	led->any.cdev.brightness = properties->lit;
	led->any.cdev.max_brightness = 1;
	led->any.set = set_single_led;

	/* The LED class uses this if the node has no label, color or function to name it by. */
	if (!properties->label) {
		snprintf(fallback, sizeof(fallback), "led-%u-%u-%u", place->chip, place->dig,
			 place->bit);
		init_data.devicename = "max7219";
		init_data.default_label = fallback;
	}

	/*
	 * The LED class must not get a software node. It would set that after adding its
	 * device, and removing the device then drops a reference that was never taken.
	 */
	if (is_software_node(node->fwnode)) {
		init_data.fwnode = NULL;
		led->any.cdev.name = properties->label;
		led->any.cdev.default_trigger =
			max7219_node_string(node, "linux,default-trigger", NULL);
	}

	ret = devm_register(dev, &led->any, led->any.cdev.name ? NULL : &init_data);
	if (ret)
		return ret;

	return max7219_link_to_node(led->any.cdev.dev, node->fwnode);
}
