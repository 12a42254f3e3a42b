// SPDX-License-Identifier: GPL-2.0
/* Puts a chain together from its sender and its refresh, and starts, suspends and stops it. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/workqueue.h>

#include "../bus/bus.h"
#include "chain.h"
#include "refresh.h"
#include "sender.h"
#include "workqueue.h"

/* To set a chip up takes 14 words of 16 bits. A resume waits for that only if it is quick. */
#define SET_UP_BITS		(14 * 16)
#define QUICK_SET_UP_NS		(10 * NSEC_PER_MSEC)

/**
 * struct max7219_chain - the chips on one bus
 * @bus: the bus
 * @length: the number of chips
 * @sender: gets values into the chips
 * @refresh: has them sent again from time to time
 * @set_up_work: sets up the chips of a slow chain after a resume
 */
struct max7219_chain {
	struct max7219_bus *bus;
	unsigned int length;
	struct max7219_sender *sender;
	struct max7219_refresh refresh;
	struct work_struct set_up_work;
};

struct max7219_sender *max7219_chain_sender(const struct max7219_chain *chain)
{
	return chain->sender;
}

unsigned int max7219_chain_get_refresh_ms(const struct max7219_chain *chain)
{
	return READ_ONCE(chain->refresh.period_ms);
}

int max7219_chain_set_refresh_ms(struct max7219_chain *chain, unsigned int ms)
{
	return max7219_refresh_set_period(&chain->refresh, ms);
}

static int set_up_chips(struct max7219_chain *chain)
{
	int ret = max7219_sender_flush(chain->sender, MAX7219_CHANGES);

	max7219_refresh_restart_period(&chain->refresh);
	return ret;
}

static void max7219_set_up_work(struct work_struct *work)
{
	set_up_chips(container_of(work, struct max7219_chain, set_up_work));
}

/*
 * Sets up chips that may hold anything, and switches them on.
 *
 * The driver core runs only one of probe, suspend, resume, shutdown and unbind at
 * a time, so this function and those below never run beside each other.
 */
int max7219_chain_start(struct max7219_chain *chain)
{
	max7219_sender_run(chain->sender);

	return set_up_chips(chain);
}

/* Switches the LEDs off. Writes are still accepted, and show after max7219_chain_resume(). */
void max7219_chain_suspend(struct max7219_chain *chain)
{
	max7219_sender_halt(chain->sender, MAX7219_ASLEEP);
	max7219_refresh_stop(&chain->refresh);
}

/* Brings the picture back. A slow chain does so in the background, and only logs an error. */
int max7219_chain_resume(struct max7219_chain *chain)
{
	struct max7219_bus *bus = chain->bus;
	bool quick = (u64)bus->bit_ns * SET_UP_BITS * chain->length <= QUICK_SET_UP_NS;
	int bus_ret = 0, ret = 0;

	/* This needs no lock, because nobody uses the bus while the sender is asleep. */
	if (bus->resume)
		bus_ret = bus->resume(bus);

	/* Start even if that has failed, so that a later write or refresh can try again. */
	max7219_sender_run(chain->sender);
	if (quick)
		ret = set_up_chips(chain);

	/* The work also takes over if the task that asked for the suspend has been killed. */
	if (!quick || ret == -EINTR) {
		max7219_queue_work(&chain->set_up_work);
		return bus_ret;
	}

	return bus_ret ? bus_ret : ret;
}

/* Switches the LEDs off for good. All writes fail from now on, also those under way. */
void max7219_chain_stop(struct max7219_chain *chain)
{
	max7219_sender_halt(chain->sender, MAX7219_STOPPED);
	max7219_refresh_stop(&chain->refresh);
}

static void max7219_chain_destroy(void *data)
{
	struct max7219_chain *chain = data;

	max7219_chain_stop(chain);
	cancel_work_sync(&chain->set_up_work);
	cancel_work_sync(&chain->refresh.work);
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

	chain->sender = devm_max7219_sender_create(dev, bus, length);
	if (IS_ERR(chain->sender))
		return ERR_CAST(chain->sender);

	chain->bus = bus;
	chain->length = length;
	max7219_refresh_init(&chain->refresh, dev, chain->sender);
	INIT_WORK(&chain->set_up_work, max7219_set_up_work);

	ret = devm_add_action_or_reset(dev, max7219_chain_destroy, chain);
	if (ret)
		return ERR_PTR(ret);

	return chain;
}
