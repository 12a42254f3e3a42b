/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the kernel's log, which many systems show only to root. */
#ifndef ATTACH_KERNEL_LOG_H
#define ATTACH_KERNEL_LOG_H

#include "../common/format.h"

/* Returns a file for kernel_log_read(), or -1. With SEEK_END, that gets only what comes later. */
int kernel_log_open(int whence);
/* Returns the messages in @log, the oldest first, and closes it. */
struct list kernel_log_read(int log);
/* Returns the driver's last complaint about a device whose name starts with @device, or NULL. */
const char *last_complaint(const struct list *messages, const char *device);

#endif
