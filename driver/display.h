/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A running display: its state under a lock, the chain that shows it, and the
 * timer. A change goes like this:
 *
 *	ret = max7219_display_begin(display);
 *	if (ret)
 *		return ret;
 *	...change display->state...
 *	return max7219_display_commit(display);
 */
#ifndef MAX7219_DISPLAY_H
#define MAX7219_DISPLAY_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "chain.h"
#include "state.h"

struct device;
struct kernfs_node;

enum max7219_phase {
	MAX7219_ASLEEP,
	MAX7219_RUNNING,
	MAX7219_GONE,
};

/**
 * struct max7219_display - one display, which open files keep beyond its device
 * @ref: held by the device and by each open file
 * @bus_lock: held through a whole update, which can take a minute; taken before @lock
 * @lock: guards @state and @passes_file; never held while the bus is in use
 * @state: read it under @lock
 * @cells: the memory of its text
 * @passes_file: where to wake poll()
 * @phase: checked between latches, so written without a lock
 * @slow: setting up the chips took a long time
 * @dev: for the log
 * @chain: guarded by @bus_lock
 * @timer: queues @work when something is due; started under @bus_lock
 * @work: scrolls, blinks and refreshes
 * @queue: where @work runs
 *
 * Once @phase is MAX7219_GONE, the members after it are not to be used.
 */
struct max7219_display {
	struct kref ref;
	struct mutex bus_lock;	/* one update at a time */
	struct mutex lock;	/* readers wait for no update */
	struct max7219_state state;
	u32 *cells;
	struct kernfs_node *passes_file;
	enum max7219_phase phase;
	bool slow;

	struct device *dev;
	struct max7219_chain chain;
	struct hrtimer timer;
	struct work_struct work;
	struct workqueue_struct *queue;
};

struct max7219_display *devm_max7219_display_create(struct device *dev,
						    const struct max7219_node *node,
						    struct max7219_bus *bus);
void max7219_display_get(struct max7219_display *display);
void max7219_display_put(struct max7219_display *display);

int max7219_display_start(struct max7219_display *display);
void max7219_display_suspend(struct max7219_display *display);
void max7219_display_stop(struct max7219_display *display);

int max7219_display_begin(struct max7219_display *display);
int max7219_display_commit(struct max7219_display *display);
void max7219_display_show_soon(struct max7219_display *display);

#endif
