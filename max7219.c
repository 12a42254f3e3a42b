// SPDX-License-Identifier: GPL-2.0
/*
 * Maxim MAX7219 and MAX7221 LED display drivers, on three GPIOs or on SPI.
 *
 * Documentation/code.md is a tour of the parts that this file puts together.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/spi/spi.h>

#include "driver/bus.h"
#include "driver/chardev.h"
#include "driver/display.h"
#include "driver/font.h"
#include "driver/led.h"
#include "driver/name.h"
#include "driver/node.h"

static void max7219_stop(void *display)
{
	max7219_display_stop(display);
}

static int max7219_probe(struct device *dev,
			 struct max7219_bus *(*get_bus)(struct device *dev,
							const struct max7219_node *node))
{
	struct max7219_display *display;
	struct max7219_node node;
	struct max7219_bus *bus;
	const char *name;
	int ret;

	ret = max7219_node_read(dev, &node);
	if (ret)
		return ret;

	name = devm_max7219_name_claim(dev, node.label);
	if (IS_ERR(name))
		return PTR_ERR(name);

	bus = get_bus(dev, &node);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	display = devm_max7219_display_create(dev, &node, bus);
	if (IS_ERR(display))
		return PTR_ERR(display);

	dev_set_drvdata(dev, display);

	ret = max7219_display_start(display);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up the chips\n");

	ret = devm_max7219_chardev_register(dev, display, name);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register /dev/%s\n", name);

	ret = devm_max7219_led_register(dev, display, name);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the LED\n");

	/* Undone first, or removing sysfs would wait out every queued writer. */
	return devm_add_action_or_reset(dev, max7219_stop, display);
}

static int max7219_suspend(struct device *dev)
{
	max7219_display_suspend(dev_get_drvdata(dev));
	return 0;
}

static int max7219_resume(struct device *dev)
{
	return max7219_display_start(dev_get_drvdata(dev));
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
	max7219_display_stop(platform_get_drvdata(pdev));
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
	max7219_display_stop(spi_get_drvdata(spi));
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

	max7219_fonts_init();

	ret = platform_driver_register(&max7219_platform_driver);
	if (ret || !IS_ENABLED(CONFIG_SPI_MASTER))
		return ret;

	ret = spi_register_driver(&max7219_spi_driver);
	if (ret)
		platform_driver_unregister(&max7219_platform_driver);

	return ret;
}
module_init(max7219_init);

static void __exit max7219_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&max7219_spi_driver);
	platform_driver_unregister(&max7219_platform_driver);
}
module_exit(max7219_exit);

MODULE_DESCRIPTION("Maxim MAX7219/MAX7221 LED display driver");
MODULE_LICENSE("GPL");
