// SPDX-License-Identifier: GPL-2.0
/*
 * The driver for Maxim's MAX7219 and MAX7221 LED display chips, on three GPIOs or on SPI.
 *
 * This file binds to a device-tree node and puts the parts together. They are in
 * the folders of driver/, and each folder uses only those that follow it here:
 *
 *	interfaces	/dev, sysfs and the LED class
 *	display		one display: its properties, state, locks and timer
 *	text		from bytes to lines of text, and from those to a frame
 *	fonts		how a character looks
 *	unicode		UTF-8, accents, and stand-ins for characters
 *	chips		from a frame to registers, and from those to latches
 *	bus		sending one latch, on GPIOs or on SPI
 *	compat		differences between kernel versions
 *
 * Documentation/code.md explains the terms, and what each file does.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/spi/spi.h>

#include "driver/bus/bus.h"
#include "driver/chips/chain.h"
#include "driver/display/display.h"
#include "driver/display/properties.h"
#include "driver/fonts/glyphs.h"
#include "driver/interfaces/chardev.h"
#include "driver/interfaces/led.h"
#include "driver/interfaces/name.h"

/* What the driver keeps for each device-tree node. */
struct max7219 {
	struct max7219_chain *chain;
	struct max7219_display *display;
};

static void max7219_stop(void *data)
{
	struct max7219 *priv = data;

	max7219_chain_stop(priv->chain);
}

static int max7219_probe(struct device *dev,
			 struct max7219_bus *(*get_bus)(struct device *dev, u32 clock_hz,
							unsigned int chips))
{
	struct max7219_properties properties;
	struct max7219_bus *bus;
	struct max7219 *priv;
	const char *name;
	int ret;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	dev_set_drvdata(dev, priv);

	ret = max7219_properties_read(dev, &properties);
	if (ret)
		return ret;

	name = devm_max7219_name_claim(dev, properties.label);
	if (IS_ERR(name))
		return PTR_ERR(name);

	bus = get_bus(dev, properties.clock_hz, properties.layout.chips);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	priv->chain = devm_max7219_chain_create(dev, bus, properties.layout.chips);
	if (IS_ERR(priv->chain))
		return PTR_ERR(priv->chain);

	priv->display = devm_max7219_display_create(dev, &properties, priv->chain);
	if (IS_ERR(priv->display))
		return PTR_ERR(priv->display);

	ret = max7219_chain_start(priv->chain);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up the chips\n");

	ret = devm_max7219_chardev_register(dev, priv->display, name);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register /dev/%s\n", name);

	ret = devm_max7219_led_register(dev, priv->display, name);
	if (ret) {
		max7219_stop(priv);
		return dev_err_probe(dev, ret, "cannot register the LED\n");
	}

	/*
	 * This is added last so that it runs first at unbind. Removing the attributes
	 * waits for all who are writing to them, and once the chain is
	 * stopped, their writes fail at once.
	 */
	return devm_add_action_or_reset(dev, max7219_stop, priv);
}

static int max7219_suspend(struct device *dev)
{
	struct max7219 *priv = dev_get_drvdata(dev);

	max7219_chain_suspend(priv->chain);
	return 0;
}

static int max7219_resume(struct device *dev)
{
	struct max7219 *priv = dev_get_drvdata(dev);
	int ret;

	/* Let the display go on even after an error, which its next update may mend. */
	ret = max7219_chain_resume(priv->chain);
	max7219_display_resume(priv->display);

	/* If the task that asked for the suspend has been killed, that update finishes the job. */
	return ret == -EINTR ? 0 : ret;
}

static DEFINE_SIMPLE_DEV_PM_OPS(max7219_pm_ops, max7219_suspend, max7219_resume);

static const struct of_device_id max7219_of_match[] = {
	{ .compatible = "maxim,max7219" },
	{ .compatible = "maxim,max7221" },
	{ }
};
MODULE_DEVICE_TABLE(of, max7219_of_match);

static int max7219_platform_probe(struct platform_device *pdev)
{
	return max7219_probe(&pdev->dev, devm_max7219_gpio_get);
}

static void max7219_platform_shutdown(struct platform_device *pdev)
{
	max7219_stop(platform_get_drvdata(pdev));
}

static struct platform_driver max7219_platform_driver = {
	.driver = {
		.name = "max7219",
		.of_match_table = max7219_of_match,
		.pm = pm_sleep_ptr(&max7219_pm_ops),
	},
	.probe = max7219_platform_probe,
	.shutdown = max7219_platform_shutdown,
};

static int max7219_spi_probe(struct spi_device *spi)
{
	return max7219_probe(&spi->dev, devm_max7219_spi_get);
}

static void max7219_spi_shutdown(struct spi_device *spi)
{
	max7219_stop(spi_get_drvdata(spi));
}

static const struct spi_device_id max7219_spi_ids[] = {
	{ .name = "max7219" },
	{ .name = "max7221" },
	{ }
};
MODULE_DEVICE_TABLE(spi, max7219_spi_ids);

static struct spi_driver max7219_spi_driver = {
	.driver = {
		.name = "max7219",
		.of_match_table = max7219_of_match,
		.pm = pm_sleep_ptr(&max7219_pm_ops),
	},
	.id_table = max7219_spi_ids,
	.probe = max7219_spi_probe,
	.shutdown = max7219_spi_shutdown,
};

static int __init max7219_init(void)
{
	int ret;

	ret = max7219_glyphs_init();
	if (ret)
		return ret;

	ret = platform_driver_register(&max7219_platform_driver);
	if (ret)
		goto free_glyphs;

	if (IS_ENABLED(CONFIG_SPI_MASTER)) {
		ret = spi_register_driver(&max7219_spi_driver);
		if (ret)
			goto unregister_platform_driver;
	}

	return 0;

unregister_platform_driver:
	platform_driver_unregister(&max7219_platform_driver);
free_glyphs:
	max7219_glyphs_exit();
	return ret;
}
module_init(max7219_init);

static void __exit max7219_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&max7219_spi_driver);
	platform_driver_unregister(&max7219_platform_driver);
	max7219_glyphs_exit();
}
module_exit(max7219_exit);

MODULE_DESCRIPTION("Maxim MAX7219/MAX7221 LED display driver");
MODULE_LICENSE("GPL");
