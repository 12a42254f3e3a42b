// SPDX-License-Identifier: GPL-2.0
/* The LED class device of a display, through which the kernel's triggers can switch it. */

#include <linux/device.h>
#include <linux/leds.h>

#include "../display/display.h"
#include "led.h"

struct max7219_led {
	struct led_classdev cdev;
	struct max7219_display *display;
};

static struct max7219_display *display_of(struct led_classdev *cdev)
{
	return container_of(cdev, struct max7219_led, cdev)->display;
}

/*
 * This is the kind of callback that must not sleep. The LED core would put off the
 * other kind to its own work, which could then undo a later write to "enable".
 */
static void max7219_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	/* Not every path through the LED core limits the brightness. */
	max7219_display_request_brightness(display_of(cdev),
					   min_t(unsigned int, brightness, cdev->max_brightness));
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

int devm_max7219_led_register(struct device *dev, struct max7219_display *display,
			      const char *name)
{
	struct max7219_led *led;
	int ret;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->cdev.name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name);
	if (!led->cdev.name)
		return -ENOMEM;

	led->display = display;
	led->cdev.max_brightness = MAX7219_MAX_INTENSITY + 1;
	led->cdev.brightness_set = max7219_led_set;
	led->cdev.brightness_get = max7219_led_get;

	ret = devm_led_classdev_register(dev, &led->cdev);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, max7219_led_close_sysfs, &led->cdev);
}
