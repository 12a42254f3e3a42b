// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller whose transfers take no time. It stands for a controller in hardware,
 * which shifts the bits out by itself, so the benchmark counts only the work above it.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#define BUS_NUMBER 1

static int instant_transfer_one(struct spi_controller *controller, struct spi_device *spi,
				struct spi_transfer *transfer)
{
	return 0;
}

static int instant_probe(struct platform_device *pdev)
{
	struct spi_controller *controller = devm_spi_alloc_host(&pdev->dev, 0);

	if (!controller)
		return -ENOMEM;

	controller->dev.of_node = pdev->dev.of_node;
	controller->bus_num = BUS_NUMBER;
	controller->transfer_one = instant_transfer_one;

	return devm_spi_register_controller(&pdev->dev, controller);
}

static const struct of_device_id instant_of_match[] = {
	{ .compatible = "test,instant-spi" },
	{ }
};

static struct platform_driver instant_driver = {
	.driver = { .name = "instant-spi", .of_match_table = instant_of_match },
	.probe = instant_probe,
};
module_platform_driver(instant_driver);

MODULE_DESCRIPTION("An SPI controller whose transfers take no time");
MODULE_LICENSE("GPL");
