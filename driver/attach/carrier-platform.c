// SPDX-License-Identifier: GPL-2.0
/* Makes a platform device for a chain, and a table in which gpiolib looks up its pins. */

#include <linux/gpio/machine.h>
#include <linux/overflow.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "../bus/controller.h"
#include "carrier.h"
#include "description.h"

struct platform_carrier {
	struct max7219_carrier carrier;
	struct gpiod_lookup_table *pins;	/* NULL for a virtual chain */
};

static struct platform_carrier *to_platform_carrier(struct max7219_carrier *carrier)
{
	return container_of(carrier, struct platform_carrier, carrier);
}

static int follow_controller(struct max7219_carrier *carrier)
{
	const struct gpiod_lookup_table *pins = to_platform_carrier(carrier)->pins;

	if (!pins)
		return 0;

	return devm_max7219_follow_labelled_controller(carrier->dev, pins->table[0].key);
}

static void release_platform_carrier(struct max7219_carrier *carrier)
{
	struct platform_carrier *priv = to_platform_carrier(carrier);
	struct platform_device *pdev = to_platform_device(carrier->dev);

	/* A probe that is under way needs the table, and the table points to the device's name. */
	platform_device_del(pdev);
	if (priv->pins)
		gpiod_remove_lookup_table(priv->pins);
	platform_device_put(pdev);
	kfree(priv->pins);
	kfree(priv);
}

static int add_pins(struct platform_carrier *priv, const struct max7219_description *description)
{
	unsigned long flags = description->inverted ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;
	const struct max7219_wiring *wiring = &description->wiring;
	unsigned int i;

	priv->pins = kzalloc(struct_size(priv->pins, table, MAX7219_NUM_PINS + 1), GFP_KERNEL);
	if (!priv->pins)
		return -ENOMEM;

	priv->pins->dev_id = dev_name(priv->carrier.dev);
	for (i = 0; i < MAX7219_NUM_PINS; i++)
		priv->pins->table[i] = GPIO_LOOKUP(wiring->controller, wiring->lines[i],
						   max7219_pin_name(i), flags);

	gpiod_add_lookup_table(priv->pins);
	return 0;
}

struct max7219_carrier *max7219_platform_carrier(const struct max7219_description *description,
						 int id)
{
	struct platform_carrier *priv;
	struct platform_device *pdev;

	priv = kzalloc(sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return ERR_PTR(-ENOMEM);

	pdev = platform_device_register_data(NULL, "max7219", id, &description->wiring,
					     sizeof(description->wiring));
	if (IS_ERR(pdev)) {
		kfree(priv);
		return ERR_CAST(pdev);
	}

	priv->carrier.dev = &pdev->dev;
	priv->carrier.prepare = follow_controller;
	priv->carrier.release = release_platform_carrier;
	if (description->wiring.controller && add_pins(priv, description)) {
		release_platform_carrier(&priv->carrier);
		return ERR_PTR(-ENOMEM);
	}

	return &priv->carrier;
}
