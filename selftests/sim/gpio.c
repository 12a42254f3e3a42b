// SPDX-License-Identifier: GPL-2.0
/*
 * A simulated GPIO controller. Its GPIOs 0 to 2 are the chain's DIN, CLK and LOAD;
 * GPIOs 3 to 5 reach the same pins through inverters.
 */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/version.h>

#include "gpio.h"
#include "sim.h"

static void set_gpio(struct gpio_chip *chip, unsigned int offset, int value)
{
	might_sleep_if(chip->can_sleep);
	sim_drive(gpiochip_get_data(chip), offset % MODEL_PINS, !!value != (offset >= MODEL_PINS));
}

static int sim_gpio_request(struct gpio_chip *chip, unsigned int offset)
{
	return sim_inject_failure(gpiochip_get_data(chip));
}

static int sim_gpio_try_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	int ret;

	ret = sim_inject_failure(gpiochip_get_data(chip));
	if (ret)
		return ret;

	set_gpio(chip, offset, value);
	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int offset)
{
	return GPIO_LINE_DIRECTION_OUT;
}

int sim_add_gpio(struct device *dev, struct sim *sim)
{
	struct gpio_chip *chip;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = dev_name(dev);
	chip->parent = dev;
	chip->base = -1;
	chip->ngpio = 2 * MODEL_PINS;
	chip->can_sleep = device_property_present(dev, "sleeps");
	chip->request = sim_gpio_request;
	chip->get_direction = sim_gpio_get_direction;
	chip->direction_output = sim_gpio_try_set;
#if defined(HAVE_SET_RV)
	chip->set_rv = sim_gpio_try_set;
	sim->writes_can_fail = true;
#elif LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
	chip->set = sim_gpio_try_set;
	sim->writes_can_fail = true;
#else
	chip->set = set_gpio;
#endif

	return devm_gpiochip_add_data(dev, chip, sim);
}
