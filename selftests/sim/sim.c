// SPDX-License-Identifier: GPL-2.0
/* For tests only. Documentation/testing.md describes the node and the files. */

#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/vmalloc.h>

#include "sim.h"

struct dentry *sim_debugfs_root;

static void record_latch(struct sim *sim, u64 now_ns)
{
	unsigned int lines = sim->model.length * MODEL_LINES, i;

	if (sim->history_len + sizeof(now_ns) + lines > sizeof(sim->history))
		return;

	memcpy(sim->history + sim->history_len, &now_ns, sizeof(now_ns));
	sim->history_len += sizeof(now_ns);
	for (i = 0; i < lines; i++)
		sim->history[sim->history_len++] =
			model_glow(&sim->model, i / MODEL_LINES, i % MODEL_LINES);
}

void sim_drive(struct sim *sim, enum model_pin pin, bool level)
{
	const bool *levels = sim->model.level;
	u64 now_ns = ktime_get_ns();
	bool changed;

	spin_lock(&sim->lock);
	changed = model_drive(&sim->model, pin, level, now_ns);
	if (changed && sim->trace_len < sizeof(sim->trace))
		sim->trace[sim->trace_len++] =
			levels[MODEL_DIN] | levels[MODEL_CLK] << 1 | levels[MODEL_LOAD] << 2;
	if (changed && pin == MODEL_LOAD && level)
		record_latch(sim, now_ns);
	spin_unlock(&sim->lock);

	if (changed && pin == MODEL_LOAD)
		wake_up_interruptible(&sim->load_edge);
}

/* To be called before whatever a controller could fail to do. */
int sim_operation(struct sim *sim)
{
	return sim->fail_nth && !--sim->fail_nth ? -EIO : 0;
}

static bool is_lit(const struct sim *sim)
{
	unsigned int i;

	for (i = 0; i < sim->model.length * MODEL_LINES; i++)
		if (model_glow(&sim->model, i / MODEL_LINES, i % MODEL_LINES))
			return true;

	return false;
}

static void sim_free(void *sim)
{
	vfree(sim);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim *sim;
	u32 chips = 1;
	int ret;

	device_property_read_u32(dev, "chips", &chips);
	if (!chips || chips > MODEL_MAX_CHIPS)
		return -EINVAL;

	sim = vzalloc(sizeof(*sim));
	if (!sim)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, sim_free, sim);
	if (ret)
		return ret;

	spin_lock_init(&sim->lock);
	init_waitqueue_head(&sim->load_edge);
	model_init(&sim->model, chips, false);
	platform_set_drvdata(pdev, sim);

	ret = sim_add_debugfs(dev, sim);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_SPI_MASTER) && !device_property_present(dev, "gpio-controller"))
		return sim_add_spi(dev, sim);

	return sim_add_gpio(dev, sim);
}

/* The driver core turns to a controller after those who use it, here and at shutdown. */
static int sim_suspend(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	spin_lock(&sim->lock);
	sim->lit_at_suspend = is_lit(sim);
	if (sim->lose_power)
		model_power_cycle(&sim->model);
	spin_unlock(&sim->lock);

	return 0;
}

static void sim_shutdown(struct platform_device *pdev)
{
	/* Loud, as only the console is left to tell. */
	dev_emerg(&pdev->dev, "%s at shutdown\n",
		  is_lit(platform_get_drvdata(pdev)) ? "lit" : "dark");
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, NULL);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "test,max7219-sim" },
	{ }
};

static struct platform_driver sim_driver = {
	.driver = {
		.name = "max7219-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_root = debugfs_create_dir("max7219-sim", NULL);
	ret = platform_driver_register(&sim_driver);
	if (ret)
		debugfs_remove(sim_debugfs_root);

	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated chain of MAX7219 chips");
MODULE_LICENSE("GPL");
