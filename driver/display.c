// SPDX-License-Identifier: GPL-2.0

#include <linux/device.h>
#include <linux/err.h>
#include <linux/mm.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/sysfs.h>

#include "beat.h"
#include "compat.h"
#include "display.h"

#define SLOW_START_MS 1000

static enum max7219_phase phase_of(const struct max7219_display *display)
{
	return READ_ONCE(display->phase);
}

/* Hands the chain what the chips should hold. Returns whether that is a refresh. */
static bool stage_registers(struct max7219_display *display)
{
	struct max7219_state *state = &display->state;
	struct max7219_registers regs;
	bool refresh = state->resend;
	unsigned int module;

	max7219_screen_render(&state->screen, state->now);

	for (module = 0; module < display->chain.length; module++)
		max7219_chain_set(&display->chain, max7219_state_registers(state, module, &regs),
				  &regs);

	if (refresh)
		max7219_chain_resend(&display->chain);
	state->resend = false;

	return refresh;
}

/* A latch is never broken off: the next rise of LOAD must follow whole words. */
static int send_latches(struct max7219_display *display)
{
	int ret = 0;

	while (!ret && max7219_chain_pending(&display->chain)) {
		if (phase_of(display) != MAX7219_RUNNING)
			return phase_of(display) == MAX7219_GONE ? -ENODEV : 0;

		if (fatal_signal_pending(current)) {
			queue_work(display->queue, &display->work);
			return -EINTR;
		}

		ret = max7219_chain_latch(&display->chain);
	}

	if (ret)
		dev_err_ratelimited(display->dev, "cannot write to the chips: %pe\n", ERR_PTR(ret));

	return ret;
}

static void schedule_next(struct max7219_display *display)
{
	ktime_t due = max7219_state_due(&display->state);
	struct hrtimer *timer = &display->timer;

	if (due == MAX7219_NEVER || phase_of(display) != MAX7219_RUNNING)
		hrtimer_try_to_cancel(timer);
	else if (!hrtimer_is_queued(timer) || hrtimer_get_expires(timer) != due)
		hrtimer_start(timer, due, HRTIMER_MODE_ABS);
}

/* With the bus lock taken, takes the state lock, or gives both up. */
static int lock_state(struct max7219_display *display)
{
	if (phase_of(display) == MAX7219_GONE) {
		mutex_unlock(&display->bus_lock);
		return -ENODEV;
	}

	mutex_lock(&display->lock);
	display->state.now = ktime_get();
	return 0;
}

/* Waits for the update that is under way, and locks the state for a change. */
int max7219_display_begin(struct max7219_display *display)
{
	return mutex_lock_killable(&display->bus_lock) ?: lock_state(display);
}

/* Unlocks the state, and returns when the chips show it. */
int max7219_display_commit(struct max7219_display *display)
{
	bool refresh = stage_registers(display);
	int ret;

	mutex_unlock(&display->lock);
	ret = send_latches(display);
	mutex_lock(&display->lock);

	if (refresh)
		display->state.refreshed = ktime_get();
	if (max7219_state_shown(&display->state) && display->passes_file)
		sysfs_notify_dirent(display->passes_file);
	schedule_next(display);

	mutex_unlock(&display->lock);
	mutex_unlock(&display->bus_lock);
	return ret;
}

/*
 * Shows a change that was made under the state lock alone: now if that is quick,
 * or else from the worker. Not for open files, which outlive the workqueue.
 */
void max7219_display_show_soon(struct max7219_display *display)
{
	if (READ_ONCE(display->slow) || !mutex_trylock(&display->bus_lock))
		queue_work(display->queue, &display->work);
	else if (!lock_state(display))
		max7219_display_commit(display);
}

static void max7219_display_work(struct work_struct *work)
{
	struct max7219_display *display = container_of(work, struct max7219_display, work);

	if (max7219_display_begin(display))
		return;

	max7219_state_advance(&display->state);
	max7219_display_commit(display);
}

static enum hrtimer_restart max7219_display_timer(struct hrtimer *timer)
{
	struct max7219_display *display = container_of(timer, struct max7219_display, timer);

	queue_work(display->queue, &display->work);
	return HRTIMER_NORESTART;
}

/* Sets up chips that may hold anything: at probe, and at resume. */
int max7219_display_start(struct max7219_display *display)
{
	ktime_t start = ktime_get();
	int ret;

	/* Not killable, or the display would sleep for good; nobody holds it for long now. */
	mutex_lock(&display->bus_lock);
	ret = lock_state(display);
	if (ret)
		return ret;

	WRITE_ONCE(display->phase, MAX7219_RUNNING);
	max7219_chain_restart(&display->chain);
	display->state.resend = true;
	ret = max7219_display_commit(display);

	WRITE_ONCE(display->slow, ktime_ms_delta(ktime_get(), start) > SLOW_START_MS);
	return ret;
}

static void go_dark(struct max7219_display *display, enum max7219_phase phase)
{
	bool was_running = phase_of(display) == MAX7219_RUNNING;
	int ret = 0;

	if (phase_of(display) == MAX7219_GONE)
		return;

	/* Whoever has the bus stops after this latch, and nobody sends another. */
	WRITE_ONCE(display->phase, phase);

	mutex_lock(&display->bus_lock);
	hrtimer_cancel(&display->timer);
	if (was_running)
		ret = max7219_chain_darken(&display->chain);
	mutex_unlock(&display->bus_lock);

	if (ret)
		dev_err(display->dev, "cannot switch the display off: %pe\n", ERR_PTR(ret));
}

/* Darkens the display. It takes changes, and shows them when it is started again. */
void max7219_display_suspend(struct max7219_display *display)
{
	go_dark(display, MAX7219_ASLEEP);
}

/* Darkens the display for good. */
void max7219_display_stop(struct max7219_display *display)
{
	go_dark(display, MAX7219_GONE);
}

static void max7219_display_free(struct kref *ref)
{
	struct max7219_display *display = container_of(ref, struct max7219_display, ref);

	mutex_destroy(&display->lock);
	mutex_destroy(&display->bus_lock);
	kvfree(display->cells);
	kfree(display);
}

void max7219_display_get(struct max7219_display *display)
{
	kref_get(&display->ref);
}

void max7219_display_put(struct max7219_display *display)
{
	kref_put(&display->ref, max7219_display_free);
}

static void max7219_display_destroy(void *data)
{
	struct max7219_display *display = data;

	max7219_display_stop(display);
	destroy_workqueue(display->queue);
	max7219_display_put(display);
}

struct max7219_display *devm_max7219_display_create(struct device *dev,
						    const struct max7219_node *node,
						    struct max7219_bus *bus)
{
	struct max7219_display *display;
	int ret = -ENOMEM;

	display = kzalloc(sizeof(*display), GFP_KERNEL);
	if (!display)
		return ERR_PTR(-ENOMEM);

	kref_init(&display->ref);
	mutex_init(&display->bus_lock);
	mutex_init(&display->lock);
	display->dev = dev;
	max7219_hrtimer_setup(&display->timer, max7219_display_timer, CLOCK_MONOTONIC,
			      HRTIMER_MODE_ABS);
	INIT_WORK(&display->work, max7219_display_work);

	display->cells = kvcalloc(max7219_screen_cells(&node->layout), sizeof(u32), GFP_KERNEL);
	if (!display->cells)
		goto put;

	max7219_state_init(&display->state, node, display->cells);

	if (devm_max7219_chain_init(dev, &display->chain, bus, node->layout.chips))
		goto put;

	/* Not a system queue: an update may hold its worker for a minute. */
	display->queue = alloc_ordered_workqueue("max7219", 0);
	if (!display->queue)
		goto put;

	ret = devm_add_action_or_reset(dev, max7219_display_destroy, display);
	return ret ? ERR_PTR(ret) : display;

put:
	max7219_display_put(display);
	return ERR_PTR(ret);
}
