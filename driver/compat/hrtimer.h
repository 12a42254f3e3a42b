/* SPDX-License-Identifier: GPL-2.0 */
/* Provides hrtimer_setup(), which is new in 6.13, on older kernels too. */
#ifndef MAX7219_COMPAT_HRTIMER_H
#define MAX7219_COMPAT_HRTIMER_H

#include <linux/hrtimer.h>
#include <linux/version.h>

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

#endif
