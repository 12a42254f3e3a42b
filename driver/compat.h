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

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
/* These kernels do not say when a pin write fails. */
static inline int max7219_gpiod_set(struct gpio_desc *desc, int value)
{
	gpiod_set_value_cansleep(desc, value);
	return 0;
}
#else
#define max7219_gpiod_set gpiod_set_value_cansleep
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define MAX7219_BIN_CONST
#else
#define MAX7219_BIN_CONST const
#endif

#endif
