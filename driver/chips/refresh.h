/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Electrical noise can change a chip's registers, and the chips cannot be read to find
 * out. So every register is sent again from time to time. That is the refresh.
 */
#ifndef MAX7219_REFRESH_H
#define MAX7219_REFRESH_H

#include <linux/hrtimer.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "sender.h"

/**
 * struct max7219_refresh - the periodic refresh of one chain
 * @dev: the device that log messages name
 * @sender: sends the refresh
 * @timer: queues @work when the next refresh is due
 * @work: starts a refresh, and waits for its end
 * @has_warned: @work has told the log that refreshes take much of the bus
 * @lock: guards the members below, and the starting of @timer
 * @period_ms: the time between refreshes, or 0 for none; may be read without @lock
 * @since: when the present period began
 */
struct max7219_refresh {
	struct device *dev;
	struct max7219_sender *sender;
	struct hrtimer timer;
	struct work_struct work;
	bool has_warned;

	spinlock_t lock;	/* taken before the sender's */
	unsigned int period_ms;
	ktime_t since;
};

void max7219_refresh_init(struct max7219_refresh *refresh, struct device *dev,
			  struct max7219_sender *sender);
void max7219_refresh_restart_period(struct max7219_refresh *refresh);
int max7219_refresh_set_period(struct max7219_refresh *refresh, unsigned int ms);
void max7219_refresh_stop(struct max7219_refresh *refresh);

#endif
