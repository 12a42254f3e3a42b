// SPDX-License-Identifier: GPL-2.0
/*
 * Looks a pin up as gpiolib would, which offers no way to do that without a request.
 * It knows the device tree and new_device, and finds no line that ACPI describes.
 */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../compat/gpio.h"
#include "line.h"
#include "wiring.h"

/* The line is described by @wiring and @pin, or by @cells if there is no @wiring. */
struct line_search {
	const struct max7219_wiring *wiring;
	unsigned int pin;
	struct of_phandle_args cells;
	struct max7219_gpio_line *found;
};

/* Returns the line's number in @chip, or a negative errno if @chip does not have it. */
static int number_in(struct gpio_chip *chip, const struct line_search *search)
{
	const struct max7219_wiring *wiring = search->wiring;

	if (!wiring)
		return max7219_gpiochip_translate(chip, &search->cells);

	if (!chip->label || strcmp(chip->label, wiring->controller))
		return -ENODEV;

	return wiring->lines[search->pin];
}

static int inspect_if_there(struct gpio_chip *chip, MAX7219_MATCH_CONST void *data)
{
	const struct line_search *search = data;
	struct max7219_gpio_line *line = search->found;
	int number = number_in(chip, search);

	if (number < 0 || number >= chip->ngpio || !gpiochip_line_is_valid(chip, number))
		return false;

	line->controller = chip;
	line->number = number;
	max7219_gpiochip_copy_holder(chip, number, line->holder, sizeof(line->holder));
	return true;
}

struct max7219_gpio_line max7219_find_gpio_line(struct device *dev, unsigned int pin,
						const char *property)
{
	struct max7219_gpio_line line = { };
	struct line_search search = { dev_get_platdata(dev), pin, .found = &line };

	if (search.wiring) {
		max7219_gpiochip_find(&search, inspect_if_there);
	} else if (!of_parse_phandle_with_args_map(dev_of_node(dev), property, "gpio", 0,
						   &search.cells)) {
		max7219_gpiochip_find(&search, inspect_if_there);
		of_node_put(search.cells.np);
	}

	return line;
}
