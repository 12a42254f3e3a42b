/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the kernels from 6.1 on. */
#ifndef MAX7219_COMPAT_H
#define MAX7219_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void max7219_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *),
					 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#else
#define max7219_hrtimer_setup hrtimer_setup
#endif

/* A pin write returns an error from 6.15 on, and in some stable kernels before. */
static inline int max7219_gpiod_set(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, value), int),
				     gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

/* Kernels with this option hand one line to several users, where others refuse it. */
#ifdef CONFIG_GPIO_SHARED
#define max7219_gpiod_is_shared gpiod_is_shared
#else
static inline bool max7219_gpiod_is_shared(const struct gpio_desc *desc)
{
	return false;
}
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define MAX7219_BIN_CONST
#else
#define MAX7219_BIN_CONST const
#endif

#endif
