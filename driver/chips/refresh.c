// SPDX-License-Identifier: GPL-2.0
/* Starts each refresh when it is due. sender.c explains how a refresh gives way to updates. */

#include <linux/device.h>
#include <linux/ktime.h>

#include "../compat/hrtimer.h"
#include "refresh.h"
#include "workqueue.h"

#define DEFAULT_PERIOD_MS	1000

/* A refresh may be late by this part of its period, to share the wake-up of another timer. */
#define SLACK_DIVISOR		16

#define LATCHES_IN_A_REFRESH	13
#define LARGE_SHARE_PERCENT	12

static bool is_wanted(const struct max7219_refresh *refresh)
{
	return refresh->period_ms && max7219_sender_is_running(refresh->sender);
}

static ktime_t next_due(const struct max7219_refresh *refresh)
{
	return ktime_add_ms(refresh->since, refresh->period_ms);
}

static void set_timer(struct max7219_refresh *refresh)
{
	u64 slack_ns = (u64)refresh->period_ms * (NSEC_PER_MSEC / SLACK_DIVISOR);

	lockdep_assert_held(&refresh->lock);

	if (is_wanted(refresh))
		hrtimer_start_range_ns(&refresh->timer, next_due(refresh), slack_ns,
				       HRTIMER_MODE_ABS);
	else
		hrtimer_try_to_cancel(&refresh->timer);
}

/* The period counts from the end of a refresh, so that a slow bus has time for other things. */
void max7219_refresh_restart_period(struct max7219_refresh *refresh)
{
	spin_lock(&refresh->lock);
	refresh->since = ktime_get();
	set_timer(refresh);
	spin_unlock(&refresh->lock);
}

/* This goes by the fastest latch, so that a busy CPU is not taken for a slow bus. */
static void warn_of_large_share(struct max7219_refresh *refresh, unsigned int period_ms)
{
	u32 busy_ms = max7219_sender_latch_us(refresh->sender) * LATCHES_IN_A_REFRESH / 1000;
	u32 percent = 100 * busy_ms / (busy_ms + period_ms);

	if (percent < LARGE_SHARE_PERCENT || refresh->has_warned)
		return;

	refresh->has_warned = true;
	dev_warn(refresh->dev,
		 "refreshes keep the bus busy for %u%% of the time, %u ms each: raise refresh_ms\n",
		 percent, busy_ms);
}

static void max7219_refresh_work(struct work_struct *work)
{
	struct max7219_refresh *refresh = container_of(work, struct max7219_refresh, work);
	unsigned int period_ms;
	bool due;

	/* The period may have been changed since the timer expired. */
	spin_lock(&refresh->lock);
	due = is_wanted(refresh) && ktime_get() >= next_due(refresh);
	if (due)
		max7219_sender_start_refresh(refresh->sender);
	period_ms = refresh->period_ms;
	spin_unlock(&refresh->lock);
	if (!due)
		return;

	warn_of_large_share(refresh, period_ms);
	max7219_sender_flush(refresh->sender, MAX7219_CHANGES_AND_REFRESH);
	max7219_refresh_restart_period(refresh);
}

static enum hrtimer_restart max7219_refresh_timer(struct hrtimer *timer)
{
	struct max7219_refresh *refresh = container_of(timer, struct max7219_refresh, timer);

	max7219_queue_work(&refresh->work);
	return HRTIMER_NORESTART;
}

/*
 * Like any other write, this also sends what an earlier error has left unsent. If
 * @ms is 0, it waits for a refresh under way, so that the bus is quiet afterwards.
 */
int max7219_refresh_set_period(struct max7219_refresh *refresh, unsigned int ms)
{
	spin_lock(&refresh->lock);

	/* When refreshes are switched on, the first one is a whole period away. */
	if (!refresh->period_ms)
		refresh->since = ktime_get();

	WRITE_ONCE(refresh->period_ms, ms);
	set_timer(refresh);
	spin_unlock(&refresh->lock);

	return max7219_sender_flush(refresh->sender,
				    ms ? MAX7219_CHANGES : MAX7219_CHANGES_AND_REFRESH);
}

/* The sender must have been halted. The lock waits for whoever has not yet seen that. */
void max7219_refresh_stop(struct max7219_refresh *refresh)
{
	spin_lock(&refresh->lock);
	set_timer(refresh);
	spin_unlock(&refresh->lock);

	hrtimer_cancel(&refresh->timer);
}

/* Refreshes begin with the first max7219_refresh_restart_period(). */
void max7219_refresh_init(struct max7219_refresh *refresh, struct device *dev,
			  struct max7219_sender *sender)
{
	refresh->dev = dev;
	refresh->sender = sender;
	refresh->period_ms = DEFAULT_PERIOD_MS;
	spin_lock_init(&refresh->lock);
	INIT_WORK(&refresh->work, max7219_refresh_work);
	max7219_hrtimer_setup(&refresh->timer, max7219_refresh_timer, CLOCK_MONOTONIC,
			      HRTIMER_MODE_ABS);
}
