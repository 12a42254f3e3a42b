// SPDX-License-Identifier: GPL-2.0
/* Brightness 0 is off, and 1 to 16 are the intensities 0 to 15. */

#include <linux/device.h>
#include <linux/leds.h>

#include "display.h"
#include "led.h"

struct max7219_led {
	struct led_classdev cdev;
	struct max7219_display *display;
};

static struct max7219_display *display_of(struct led_classdev *cdev)
{
	return container_of(cdev, struct max7219_led, cdev)->display;
}

/* This holds up the LED core, and in newer kernels other LEDs, so it must not take long. */
static int max7219_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct max7219_display *display = display_of(cdev);
	/* Newer kernels do not clamp a brightness that overtakes another. */
	u8 intensity = min_t(unsigned int, brightness, cdev->max_brightness) - 1;

	mutex_lock(&display->lock);
	max7219_lamp_enable(&display->state.lamp, brightness, ktime_get());
	if (brightness)
		max7219_lamp_set_intensity(&display->state.lamp, &intensity, 1);
	mutex_unlock(&display->lock);

	max7219_display_show_soon(display);
	return 0;
}

/* That of the brightest module. */
static enum led_brightness max7219_led_get(struct led_classdev *cdev)
{
	struct max7219_display *display = display_of(cdev);
	const struct max7219_state *state = &display->state;
	unsigned int module;
	int brightness = 0;

	mutex_lock(&display->lock);
	for (module = 0; state->lamp.enable && module < state->screen.layout.chips; module++)
		brightness = max(brightness, state->lamp.intensity[module] + 1);
	mutex_unlock(&display->lock);

	return brightness;
}

/*
 * led_classdev_unregister() drops the trigger before it removes the files, so
 * one that is chosen in between would be left pointing at freed memory.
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

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->cdev.name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name);
	if (!led->cdev.name)
		return -ENOMEM;

	led->display = display;
	led->cdev.max_brightness = MAX7219_MAX_INTENSITY + 1;
	led->cdev.brightness_set_blocking = max7219_led_set;
	led->cdev.brightness_get = max7219_led_get;

	return devm_led_classdev_register(dev, &led->cdev) ?:
	       devm_add_action_or_reset(dev, max7219_led_close_sysfs, &led->cdev);
}
