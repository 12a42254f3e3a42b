// SPDX-License-Identifier: GPL-2.0
/*
 * A Raspberry Pi lets a driver switch a pin to its own function while the pin is held as a GPIO,
 * and the other way round. Neither side gets an error, and the one that came last has the pin.
 */

#include <string.h>
#include <unistd.h>

#include "../attach/driver.h"
#include "../attach/held.h"
#include "../attach/pinmux.h"
#include "../common/files.h"
#include "pin-faults.h"

#define CURE "Move that wire to a free GPIO, or switch that device off. Then reboot."

static const char *chain_of(const char *display)
{
	return link_name(format(CLASS "%s/device", display));
}

/* Returns NULL if all is well. */
static char *say_fault(const char *display, int pin, struct held_pin held)
{
	static const char * const names[NUM_PINS] = { "DIN", "CLK", "LOAD" };
	const char *label = held.controller->info.label;
	const char *gpio = format("GPIO %d of %s, the %s of %s", held.line, label, names[pin],
				  display);
	struct pinmux pinmux = pinmux_of(label, held.line);

	/* A display's own node may claim its pins, to make them GPIOs. */
	if (pinmux.owner && !strcmp(pinmux.owner, chain_of(display)))
		return NULL;

	if (pinmux.owner && pinmux.function == PIN_GPIO_OUTPUT)
		return format("%s, was taken from the device %s.\n"
			      "That device cannot work now.\n" CURE, gpio, pinmux.owner);
	if (pinmux.owner)
		return format("The device %s has taken %s.\n"
			      "Writes succeed, but nothing shows.\n" CURE, pinmux.owner, gpio);
	if (pinmux.function == PIN_GPIO_INPUT)
		return format("%s, is no longer an output.\n"
			      "Another device has used it, so nothing shows.\n" CURE, gpio);

	return NULL;
}

/* The zones of a chain share its pins. */
static bool is_first_of_its_chain(const struct list *displays, size_t index)
{
	size_t i;

	for (i = 0; i < index; i++)
		if (!strcmp(chain_of(displays->items[i]), chain_of(displays->items[index])))
			return false;

	return true;
}

void find_pin_faults(const struct list *displays, struct list *faults)
{
	struct controllers all = gpio_list_controllers();
	size_t i;
	int pin;

	for (i = 0; i < displays->count; i++) {
		for (pin = 0; pin < NUM_PINS && is_first_of_its_chain(displays, i); pin++) {
			struct held_pin held = held_pin_of(displays->items[i], pin, &all);
			char *fault = held.controller ? say_fault(displays->items[i], pin, held) :
							NULL;

			if (fault)
				list_add(faults, fault);
		}
	}
}

bool pins_need_root(const struct list *displays)
{
	size_t i;

	for (i = 0; i < displays->count && pinmux_needs_root(); i++)
		if (strstr(driver_line_of(displays->items[i]) ?: "", "gpio=") ||
		    !access(format(CLASS "%s/device/of_node/din-gpios", displays->items[i]), F_OK))
			return true;

	return false;
}
