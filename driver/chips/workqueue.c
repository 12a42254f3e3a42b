// SPDX-License-Identifier: GPL-2.0
/*
 * There is one workqueue for the whole driver. To make one for each chain could start a
 * kernel thread, and the kernel logs an error if the task that attaches is killed just then.
 */

#include <linux/cache.h>
#include <linux/errno.h>
#include <linux/init.h>
#include <linux/workqueue.h>

#include "workqueue.h"

static struct workqueue_struct *max7219_wq __ro_after_init;

/*
 * The system's workqueue is for short work, and a slow bus can take a minute. This one is
 * not ordered, so that one display's work does not wait for another's. Its priority keeps
 * lines scrolling evenly beside busy programs.
 */
int __init max7219_workqueue_create(void)
{
	max7219_wq = alloc_workqueue("max7219", WQ_UNBOUND | WQ_HIGHPRI, WQ_MAX_ACTIVE);

	return max7219_wq ? 0 : -ENOMEM;
}

void max7219_workqueue_destroy(void)
{
	destroy_workqueue(max7219_wq);
}

void max7219_queue_work(struct work_struct *work)
{
	queue_work(max7219_wq, work);
}
