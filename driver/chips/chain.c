// SPDX-License-Identifier: GPL-2.0
/* Owns the bus of a chain: lets one sender use it at a time, and refreshes the chips. */

/**
 * DOC: The chain
 *
 * Whoever changes registers also sends them, in their own context, because
 * handing the work to a thread would cost two context switches for each write.
 *
 * A writer puts its values into the shadow before it waits for the bus, and every
 * latch carries a word for every chip. So while one writer is sending, the
 * changes of those who wait go out in the same latches. Each gives the bus up as
 * soon as its own chips are up to date.
 *
 * Electrical noise can change a chip's registers, and the chips cannot be read
 * to find out. So the chain sends every register again from time to time. That
 * is the refresh.
 *
 * A latch is never broken off, because the next rise of LOAD would then load
 * parts of words. Between two latches, the sender looks whether it should stop.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "../bus/bus.h"
#include "../compat/hrtimer.h"
#include "chain.h"
#include "shadow.h"

#define DEFAULT_REFRESH_MS 1000

enum chain_phase {
	CHAIN_ASLEEP,	/* before the start and while suspended: changes are kept for later */
	CHAIN_RUNNING,
	CHAIN_STOPPED,	/* for good: changes are refused */
};

/**
 * struct max7219_chain - the chips on one bus
 * @dev: the device that log messages name
 * @phase: written without @lock, so that it can make the holder of @lock stop
 * @shadow_lock: guards the chips of @shadow. It may be taken while @lock is held.
 * @shadow: what the chips should hold, and what has yet to be sent
 * @lock: guards the words of @shadow and the members below. It is held while
 *	  registers are sent, which takes up to a minute on the slowest chain.
 * @bus: carries the latches
 * @refresh_ms: the time between refreshes, or 0 for none; may be read without @lock
 * @last_refresh: when the last refresh ended
 * @refresh_timer: queues @refresh_work when the next refresh is due
 * @refresh_work: sends the refresh
 * @queue: runs all work that uses the bus
 */
struct max7219_chain {
	struct device *dev;
	enum chain_phase phase;
	spinlock_t shadow_lock;	/* never held while the bus is in use */
	struct max7219_shadow shadow;
	struct mutex lock;	/* one sender at a time */
	struct max7219_bus *bus;
	unsigned int refresh_ms;
	ktime_t last_refresh;
	struct hrtimer refresh_timer;
	struct work_struct refresh_work;
	struct workqueue_struct *queue;
};

bool max7219_chain_is_running(const struct max7219_chain *chain)
{
	return READ_ONCE(chain->phase) == CHAIN_RUNNING;
}

static bool is_stopped(const struct max7219_chain *chain)
{
	return READ_ONCE(chain->phase) == CHAIN_STOPPED;
}

static void mark_all_unsent(struct max7219_chain *chain)
{
	spin_lock(&chain->shadow_lock);
	max7219_shadow_mark_unsent(&chain->shadow, max7219_shadow_whole(&chain->shadow));
	spin_unlock(&chain->shadow_lock);
}

/* Returns 1 if it has prepared the next latch, 0 if @span needs none now, or a negative errno. */
static int prepare_latch(struct max7219_chain *chain, struct max7219_span span)
{
	int ret = 1;

	spin_lock(&chain->shadow_lock);
	if (!max7219_shadow_has_unsent(&chain->shadow, span))
		ret = 0;
	else if (!max7219_chain_is_running(chain))
		ret = is_stopped(chain) ? -ENODEV : 0;
	else if (fatal_signal_pending(current))
		ret = -EINTR;
	else
		max7219_shadow_take_latch(&chain->shadow);
	spin_unlock(&chain->shadow_lock);

	return ret;
}

/* Sends latches until the chips of @span hold what the shadow holds. */
static int send_unsent(struct max7219_chain *chain, struct max7219_span span)
{
	int ret;

	lockdep_assert_held(&chain->lock);

	while ((ret = prepare_latch(chain, span)) > 0) {
		ret = chain->bus->send_latch(chain->bus, chain->shadow.words, chain->shadow.length);
		if (ret) {
			/* A latch that failed half-way may have put any word into any chip. */
			mark_all_unsent(chain);
			dev_err_ratelimited(chain->dev, "cannot write to the chips: %pe\n",
					    ERR_PTR(ret));
			break;
		}
	}

	return ret;
}

/* Waits for the bus. If this succeeds, the caller holds the lock. */
static int lock_unless_stopped(struct max7219_chain *chain)
{
	int ret;

	ret = mutex_lock_killable(&chain->lock);
	if (ret)
		return ret;

	if (is_stopped(chain)) {
		mutex_unlock(&chain->lock);
		return -ENODEV;
	}

	return 0;
}

static int lock_and_send(struct max7219_chain *chain, struct max7219_span span)
{
	int ret;

	ret = lock_unless_stopped(chain);
	if (ret)
		return ret;

	ret = send_unsent(chain, span);
	mutex_unlock(&chain->lock);

	return ret;
}

/**
 * max7219_chain_write() - put values into some neighbouring chips
 * @chain: the chain
 * @first: the one of those chips that is nearest the host
 * @count: how many they are
 * @regs: the values for each of them
 * @resend: send all their registers, and not only those that have changed
 *
 * Return: 0 once the chips hold the values, or at once if the chain is asleep.
 * -EINTR if the caller was killed; the values must then be written again.
 * -ENODEV if the chain has been stopped. Any other error comes from the bus,
 * and the next write or refresh tries again.
 */
int max7219_chain_write(struct max7219_chain *chain, unsigned int first, unsigned int count,
			const struct max7219_registers *regs, bool resend)
{
	const struct max7219_span span = { first, count };
	unsigned int i;

	spin_lock(&chain->shadow_lock);
	for (i = 0; i < count; i++)
		max7219_shadow_set(&chain->shadow, first + i, &regs[i]);
	if (resend)
		max7219_shadow_mark_unsent(&chain->shadow, span);
	spin_unlock(&chain->shadow_lock);

	return lock_and_send(chain, span);
}

/* Notes the state of a single LED, for max7219_chain_flush() to send. */
void max7219_chain_put_led(struct max7219_chain *chain, struct max7219_led_place place, bool lit)
{
	spin_lock(&chain->shadow_lock);
	max7219_shadow_set_led(&chain->shadow, place, lit);
	spin_unlock(&chain->shadow_lock);
}

/* Sends all that is unsent. Returns what max7219_chain_write() does. */
int max7219_chain_flush(struct max7219_chain *chain)
{
	return lock_and_send(chain, max7219_shadow_whole(&chain->shadow));
}

/* Runs @work, which may then use the bus for as long as it needs. Safe in any context. */
void max7219_chain_queue_work(struct max7219_chain *chain, struct work_struct *work)
{
	queue_work(chain->queue, work);
}

static bool wants_refreshes(const struct max7219_chain *chain)
{
	return chain->refresh_ms && max7219_chain_is_running(chain);
}

static ktime_t next_refresh(const struct max7219_chain *chain)
{
	return ktime_add_ms(chain->last_refresh, chain->refresh_ms);
}

static void set_refresh_timer(struct max7219_chain *chain)
{
	if (wants_refreshes(chain))
		hrtimer_start(&chain->refresh_timer, next_refresh(chain), HRTIMER_MODE_ABS);
	else
		hrtimer_cancel(&chain->refresh_timer);
}

/* The period counts from the end of a refresh, so that a slow bus has time for other things. */
static int send_and_restart_period(struct max7219_chain *chain)
{
	int ret = send_unsent(chain, max7219_shadow_whole(&chain->shadow));

	chain->last_refresh = ktime_get();
	set_refresh_timer(chain);

	return ret;
}

static void max7219_refresh_work(struct work_struct *work)
{
	struct max7219_chain *chain = container_of(work, struct max7219_chain, refresh_work);

	mutex_lock(&chain->lock);

	/* The period may have been changed since the timer expired. */
	if (wants_refreshes(chain) && ktime_get() >= next_refresh(chain)) {
		mark_all_unsent(chain);
		send_and_restart_period(chain);
	}

	mutex_unlock(&chain->lock);
}

static enum hrtimer_restart max7219_refresh_timer(struct hrtimer *timer)
{
	struct max7219_chain *chain = container_of(timer, struct max7219_chain, refresh_timer);

	max7219_chain_queue_work(chain, &chain->refresh_work);
	return HRTIMER_NORESTART;
}

unsigned int max7219_chain_get_refresh_ms(const struct max7219_chain *chain)
{
	return READ_ONCE(chain->refresh_ms);
}

/* Like any other write, this also sends what an earlier error has left unsent. */
int max7219_chain_set_refresh_ms(struct max7219_chain *chain, unsigned int ms)
{
	int ret;

	ret = lock_unless_stopped(chain);
	if (ret)
		return ret;

	/* When refreshes are switched on, the first one is a whole period away. */
	if (!chain->refresh_ms)
		chain->last_refresh = ktime_get();

	WRITE_ONCE(chain->refresh_ms, ms);
	set_refresh_timer(chain);

	ret = send_unsent(chain, max7219_shadow_whole(&chain->shadow));
	mutex_unlock(&chain->lock);

	return ret;
}

/* Sets up chips that may hold anything, and switches them on. */
int max7219_chain_start(struct max7219_chain *chain)
{
	int ret = -ENODEV;

	/*
	 * This wait cannot be killed, or the chain would stay asleep for good.
	 * It is short, because nobody sends while the chain is asleep.
	 */
	mutex_lock(&chain->lock);

	if (!is_stopped(chain)) {
		WRITE_ONCE(chain->phase, CHAIN_RUNNING);
		spin_lock(&chain->shadow_lock);
		max7219_shadow_mark_all_unknown(&chain->shadow);
		spin_unlock(&chain->shadow_lock);
		ret = send_and_restart_period(chain);
	}

	mutex_unlock(&chain->lock);
	return ret;
}

static void switch_off(struct max7219_chain *chain, enum chain_phase phase)
{
	bool was_running = max7219_chain_is_running(chain);
	int ret = 0;

	if (is_stopped(chain))
		return;

	/* Whoever is sending stops after the current latch, so the lock comes free soon. */
	WRITE_ONCE(chain->phase, phase);

	mutex_lock(&chain->lock);
	hrtimer_cancel(&chain->refresh_timer);
	if (was_running)
		ret = max7219_shadow_force_dark(&chain->shadow, chain->bus);
	mutex_unlock(&chain->lock);

	if (ret)
		dev_err(chain->dev, "cannot switch the display off: %pe\n", ERR_PTR(ret));
}

/* Switches the LEDs off. Writes are still accepted, and show after max7219_chain_resume(). */
void max7219_chain_suspend(struct max7219_chain *chain)
{
	switch_off(chain, CHAIN_ASLEEP);
}

int max7219_chain_resume(struct max7219_chain *chain)
{
	int bus_ret = 0, ret;

	/* This needs no lock, because nobody uses the bus while the chain is asleep. */
	if (chain->bus->resume)
		bus_ret = chain->bus->resume(chain->bus);

	/* Start even if that has failed, so that a later write or refresh can try again. */
	ret = max7219_chain_start(chain);
	if (bus_ret)
		return bus_ret;

	return ret;
}

/* Switches the LEDs off for good. All writes fail from now on, also those under way. */
void max7219_chain_stop(struct max7219_chain *chain)
{
	switch_off(chain, CHAIN_STOPPED);
}

static void max7219_chain_destroy(void *data)
{
	struct max7219_chain *chain = data;

	max7219_chain_stop(chain);
	destroy_workqueue(chain->queue);
	mutex_destroy(&chain->lock);
}

/* Returns a chain of @length chips that is asleep, or an ERR_PTR(). */
struct max7219_chain *devm_max7219_chain_create(struct device *dev, struct max7219_bus *bus,
						unsigned int length)
{
	struct max7219_chain *chain;
	int ret;

	chain = devm_kzalloc(dev, sizeof(*chain), GFP_KERNEL);
	if (!chain)
		return ERR_PTR(-ENOMEM);

	chain->dev = dev;
	chain->bus = bus;
	chain->refresh_ms = DEFAULT_REFRESH_MS;
	spin_lock_init(&chain->shadow_lock);
	mutex_init(&chain->lock);
	max7219_hrtimer_setup(&chain->refresh_timer, max7219_refresh_timer, CLOCK_MONOTONIC,
			      HRTIMER_MODE_ABS);
	INIT_WORK(&chain->refresh_work, max7219_refresh_work);

	ret = devm_max7219_shadow_init(dev, &chain->shadow, length);
	if (ret)
		return ERR_PTR(ret);

	/*
	 * The system's workqueue is for short work, and a slow bus can take a minute.
	 * This one is not ordered, so that one zone's work does not wait for another's.
	 */
	chain->queue = alloc_workqueue("max7219", WQ_UNBOUND, 0);
	if (!chain->queue)
		return ERR_PTR(-ENOMEM);

	ret = devm_add_action_or_reset(dev, max7219_chain_destroy, chain);
	if (ret)
		return ERR_PTR(ret);

	return chain;
}
