// SPDX-License-Identifier: GPL-2.0
/*
 * Requests the three GPIOs of a chain, and tells the log what is wrong if one cannot be had.
 *
 * Many controllers let a GPIO be requested while its pin serves another device, such as SPI,
 * and make the pin an input when that GPIO is freed. A probe that got two pins and then
 * failed would so disconnect that device. Therefore all three are looked at first.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat/gpio.h"
#include "controller.h"
#include "line.h"
#include "pins.h"

#define PROPERTY_SIZE sizeof("load-gpios")

/* How many numbers a device-tree property has after its controller, and how many that wants. */
struct cells {
	u32 given, wanted;
};

/* Both counts are 0 unless the property starts with a GPIO controller. */
static struct cells count_cells(struct device *dev, const char *property)
{
	int length = device_property_count_u32(dev, property);
	struct fwnode_handle *controller;
	struct cells cells = { };

	if (length <= 0)
		return cells;

	controller = fwnode_find_reference(dev_fwnode(dev), property, 0);
	if (IS_ERR(controller))
		return cells;

	if (!fwnode_property_read_u32(controller, "#gpio-cells", &cells.wanted))
		cells.given = length - 1;
	fwnode_handle_put(controller);

	return cells;
}

static int explain(struct device *dev, const char *property, struct cells cells, int err)
{
	if (cells.given < cells.wanted)
		return dev_err_probe(dev, err,
				     "%s must have %u cells after its controller (#gpio-cells), and has %u\n",
				     property, cells.wanted, cells.given);

	switch (err) {
	case -ENOENT:
		return dev_err_probe(dev, err, "%s must name a GPIO, and is missing or empty\n",
				     property);
	case -EINVAL:
		return dev_err_probe(dev, err,
				     "%s must name a GPIO controller, and a line that it can give\n",
				     property);
	case -EBUSY:
		return dev_err_probe(dev, err, "%s must name a GPIO that is free\n", property);
	case -EPROBE_DEFER:
		/* new_device removes such a device at once, and the core would leak the message. */
		if (!dev_fwnode(dev))
			return err;
		return dev_err_probe(dev, err,
				     "%s: its controller has no driver yet, or no such line\n",
				     property);
	default:
		return dev_err_probe(dev, err, "%s: cannot request the GPIO\n", property);
	}
}

static void name_property(char property[PROPERTY_SIZE], unsigned int pin)
{
	snprintf(property, PROPERTY_SIZE, "%s-gpios", max7219_pin_name(pin));
}

/* Tools such as gpioinfo show this. By default it would be "din" or the like, and tell little. */
static int name_consumer(struct gpio_desc *desc, unsigned int pin)
{
	char consumer[sizeof("max7219 load")];

	snprintf(consumer, sizeof(consumer), "max7219 %s", max7219_pin_name(pin));
	return gpiod_set_consumer_name(desc, consumer);
}

static int devm_request(struct device *dev, unsigned int pin, struct gpio_desc **descs)
{
	char property[PROPERTY_SIZE];
	struct gpio_desc *desc;
	struct cells cells;
	int ret;

	name_property(property, pin);
	cells = count_cells(dev, property);

	desc = devm_gpiod_get(dev, max7219_pin_name(pin), GPIOD_ASIS);
	if (IS_ERR(desc))
		ret = PTR_ERR(desc);
	else if (max7219_gpiod_is_shared(desc))
		ret = -EBUSY;
	else
		ret = name_consumer(desc, pin) ?: devm_max7219_follow_controller(dev, desc);

	if (cells.given > cells.wanted)
		dev_warn(dev, "%s has %u cells after its controller, which takes only %u (#gpio-cells)\n",
			 property, cells.given, cells.wanted);
	if (ret)
		return explain(dev, property, cells, ret);

	descs[pin] = desc;
	return 0;
}

/* The SPI core calls a chip select "spi0 CS0" or the like. */
static int refuse_held(struct device *dev, const char *property, const char *holder)
{
	const char *hint = "";

	if (strstarts(holder, "spi") && strstr(holder, " CS"))
		hint = ". On these wires use SPI: the overlay max7219-spi, or spi=";

	return dev_err_probe(dev, -EBUSY, "%s must name a GPIO that is free; %*pE has that one%s\n",
			     property, (int)strlen(holder), holder, hint);
}

/* Fills in the entry of @lines for @pin. The entries before it are filled in already. */
static int check_free(struct device *dev, unsigned int pin, struct max7219_gpio_line *lines)
{
	struct max7219_gpio_line *line = &lines[pin];
	char property[PROPERTY_SIZE];

	name_property(property, pin);
	*line = max7219_find_gpio_line(dev, pin, property);
	if (*line->holder)
		return refuse_held(dev, property, line->holder);

	while (line->controller && pin--)
		if (lines[pin].controller == line->controller && lines[pin].number == line->number)
			return refuse_held(dev, property, max7219_pin_name(pin));

	return 0;
}

/* Fills in @descs, and leaves the pins' levels untouched. Logs the cause of an error. */
int devm_max7219_pins_get(struct device *dev, struct gpio_desc *descs[MAX7219_NUM_PINS])
{
	struct max7219_gpio_line lines[MAX7219_NUM_PINS];
	int pin, ret = 0;

	for (pin = 0; pin < MAX7219_NUM_PINS && !ret; pin++)
		ret = check_free(dev, pin, lines);

	/* The request for a line that was not found is the likeliest to fail, so it comes first. */
	for (pin = 0; pin < MAX7219_NUM_PINS && !ret; pin++)
		if (!lines[pin].controller)
			ret = devm_request(dev, pin, descs);

	/* If the kernel does not tell who holds a line, LOAD is the likeliest: as a chip select. */
	for (pin = MAX7219_LOAD; pin >= 0 && !ret; pin--)
		if (lines[pin].controller)
			ret = devm_request(dev, pin, descs);

	return ret;
}
