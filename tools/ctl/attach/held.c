// SPDX-License-Identifier: GPL-2.0
/* Takes the controller from the display's line or node, and confirms a line by its consumer. */

#include <string.h>

#include "../common/files.h"
#include "driver.h"
#include "held.h"
#include "words.h"

static struct held_pin pin_of_line(const char *line, int pin, const struct controllers *all)
{
	struct list words = words_of_line(line);
	const char *label = words_value(&words, 0, "gpio");
	const struct controller *each;

	for (each = all->items; label && each < all->items + all->count; each++) {
		int number = gpio_find_line(each, words_value(&words, 0, pin_words[pin]) ?: "");

		if (!strcmp(each->info.label, label) && number >= 0)
			return (struct held_pin) { each, number };
	}

	return (struct held_pin) { };
}

/* Most controllers have the line's number in the cell after their own. Others are searched. */
static struct held_pin pin_of_node(const char *display, int pin, const struct controllers *all)
{
	const char *cells = format(CLASS "%s/device/of_node/%s-gpios", display, pin_words[pin]);
	const char *consumer = format("max7219 %s", pin_words[pin]);
	unsigned int phandle, number, line, count = 0;
	const struct controller *each;
	struct held_pin found = { };

	if (!property_cell(cells, 0, &phandle) || !property_cell(cells, 1, &number))
		return found;

	for (each = all->items; each < all->items + all->count; each++) {
		for (line = 0; each->phandle == phandle && line < each->info.lines; line++) {
			if (strcmp(each->lines[line].consumer, consumer))
				continue;

			found = (struct held_pin) { each, line };
			count++;
			if (line == number)
				return found;
		}
	}

	return count == 1 ? found : (struct held_pin) { };
}

struct held_pin held_pin_of(const char *display, int pin, const struct controllers *all)
{
	const char *line = driver_line_of(display);

	return line ? pin_of_line(line, pin, all) : pin_of_node(display, pin, all);
}
