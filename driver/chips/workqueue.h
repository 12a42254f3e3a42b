/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's workqueue runs the work of all chains that has to wait for a sender. */
#ifndef MAX7219_WORKQUEUE_H
#define MAX7219_WORKQUEUE_H

struct work_struct;

int max7219_workqueue_create(void);
void max7219_workqueue_destroy(void);

/* Safe in any context. The owner of @work cancels it before the sender goes that it waits for. */
void max7219_queue_work(struct work_struct *work);

#endif
