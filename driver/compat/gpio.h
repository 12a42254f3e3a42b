/* SPDX-License-Identifier: GPL-2.0 */
/* Hides how the GPIO functions differ between the kernels from 6.1 on. */
#ifndef MAX7219_COMPAT_GPIO_H
#define MAX7219_COMPAT_GPIO_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/version.h>

/*
 * Setting a pin returns an error code from 6.15 on, and also in some older
 * stable kernels. So these ask for the function's type, not for the version.
 */
static inline int max7219_gpiod_set(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value(desc, value), int),
				     gpiod_set_value(desc, value),
				     (gpiod_set_value(desc, value), 0));
}

static inline int max7219_gpiod_set_cansleep(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, value), int),
				     gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

/* Whether the controller sets several pins in one operation. Kbuild looks for the second name. */
static inline bool max7219_gpiochip_sets_several(const struct gpio_chip *chip)
{
#ifdef HAVE_SET_MULTIPLE_RV
	if (chip->set_multiple_rv)
		return true;
#endif
	return chip->set_multiple;
}

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define MAX7219_MATCH_CONST
#else
#define MAX7219_MATCH_CONST const
#endif

/* Returns whether @match is true for some controller. That may be used only within @match. */
static inline bool max7219_gpiochip_find(void *data, int (*match)(struct gpio_chip *chip,
								  MAX7219_MATCH_CONST void *data))
{
#if !IS_ENABLED(CONFIG_GPIOLIB)
	return false;
#elif LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
	return gpiochip_find(data, match);
#else
	struct gpio_device *found = gpio_device_find(data, match);

	if (found)
		gpio_device_put(found);
	return found;
#endif
}

/* Returns the line of @chip that a device-tree property's @cells name, or a negative errno. */
static inline int max7219_gpiochip_translate(struct gpio_chip *chip,
					     const struct of_phandle_args *cells)
{
#ifdef CONFIG_OF_GPIO
	struct fwnode_handle *node = chip->fwnode;
	u32 flags;

	if (!node && chip->parent)
		node = dev_fwnode(chip->parent);

	if (node == of_fwnode_handle(cells->np) && chip->of_xlate &&
	    cells->args_count == chip->of_gpio_n_cells)
		return chip->of_xlate(chip, cells, &flags);
#endif
	return -ENODEV;
}

/*
 * If a line has been requested, this copies the name of its holder. It is for use within
 * max7219_gpiochip_find(). In Linux 6.8 both take the same lock, so there it copies nothing.
 */
static inline void max7219_gpiochip_copy_holder(struct gpio_chip *chip, unsigned int number,
						char *holder, size_t size)
{
#if IS_ENABLED(CONFIG_GPIOLIB) && LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
	strscpy(holder, gpiochip_is_requested(chip, number) ?: "", size);
#elif IS_ENABLED(CONFIG_GPIOLIB) && LINUX_VERSION_CODE >= KERNEL_VERSION(6, 9, 0)
	char *label = gpiochip_dup_line_label(chip, number);

	if (IS_ERR(label)) {
		strscpy(holder, "?", size);
	} else if (label) {
		strscpy(holder, label, size);
		kfree(label);
	}
#endif
}

/* A kernel with this option gives one pin to several drivers. Other kernels refuse that. */
#ifdef CONFIG_GPIO_SHARED
#define max7219_gpiod_is_shared gpiod_is_shared
#else
static inline bool max7219_gpiod_is_shared(const struct gpio_desc *desc)
{
	return false;
}
#endif

#endif
