/* SPDX-License-Identifier: GPL-2.0 */
/* The inside of a display, which display.c and the two files of requests share. */
#ifndef MAX7219_DISPLAY_INTERNAL_H
#define MAX7219_DISPLAY_INTERNAL_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/rwsem.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "display.h"
#include "font-file.h"
#include "state.h"

/**
 * struct max7219_led_request - what the LED class has asked for, and the state does not yet have
 * @pending: there is such a request
 * @enable: whether the last brightness was above 0
 * @brightness: the last brightness that was above 0, or 0 if none was
 */
struct max7219_led_request {
	bool pending;
	bool enable;
	u8 brightness;
};

/**
 * struct max7219_display - one display
 * @ref: held by the device and by each open file, so the display can outlive its device
 * @dev: the device, for loading fonts while it exists
 * @font_lock: is held for all of a write to the attribute "font", and before the other locks
 * @chain_lock: each update holds it for reading, so it keeps only the device's removal waiting
 * @chain: the chips, or NULL once the device has gone; changed under @chain_lock
 * @first_chip: the number in the chain of the display's chip 0
 * @timer: queues @work when the state next changes by itself; started under both locks
 * @work: makes the updates that no writer waits for
 * @work_copy: room for the copy of @registers in an update that @work makes
 * @state_lock: guards the members from here to @progress_files. It is taken after
 *		@chain_lock, and never held while waiting for the chips.
 * @state: the display's data
 * @registers: what the latest update has given each chip
 * @writers_copy: room for a copy of @registers, which the writer that holds the lock has brought
 * @updates_made: the number of the latest update
 * @update_shown: the number of the newest update that is known to have been sent
 * @shown: the progress in that update, which is what users are told
 * @time_asleep: how long the system had been in suspend in all, when it last went there
 * @text_memory: holds the lines of @state
 * @font_file: the glyphs that @state uses, if they come from a file
 * @progress_files: the attributes to wake when @shown changes
 * @led_lock: guards @led_request
 * @led_request: is moved into @state by whoever takes @state_lock next
 */
struct max7219_display {
	struct kref ref;
	struct device *dev;
	struct mutex font_lock;		/* guards no data, and only limits memory */

	struct rw_semaphore chain_lock;
	struct max7219_chain *chain;
	unsigned int first_chip;
	struct hrtimer timer;
	struct work_struct work;
	struct max7219_registers *work_copy;

	struct mutex state_lock;	/* readers take only this one */
	struct max7219_state state;
	struct max7219_registers *registers;
	struct max7219_registers *writers_copy;
	u64 updates_made;
	u64 update_shown;
	struct max7219_progress shown;
	ktime_t time_asleep;
	u32 *text_memory;
	struct max7219_font_file font_file;
	struct max7219_progress_files progress_files;

	spinlock_t led_lock;		/* triggers may run in interrupt context */
	struct max7219_led_request led_request;
};

int max7219_display_lock_for_update(struct max7219_display *display);
int max7219_display_update_and_unlock(struct max7219_display *display);

void max7219_display_lock_state(struct max7219_display *display);
void max7219_display_unlock_state(struct max7219_display *display);

#endif
