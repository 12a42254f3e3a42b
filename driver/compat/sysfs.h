/* SPDX-License-Identifier: GPL-2.0 */
/* Hides that sysfs passes binary attributes as const from 6.16 on. */
#ifndef MAX7219_COMPAT_SYSFS_H
#define MAX7219_COMPAT_SYSFS_H

#include <linux/sysfs.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define MAX7219_BIN_CONST
#else
#define MAX7219_BIN_CONST const
#endif

#endif
