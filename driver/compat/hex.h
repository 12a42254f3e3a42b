/* SPDX-License-Identifier: GPL-2.0 */
/* Declares hex_to_bin(), which moved to a header of its own in 6.4. */
#ifndef MAX7219_COMPAT_HEX_H
#define MAX7219_COMPAT_HEX_H

#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

#endif
