// SPDX-License-Identifier: GPL-2.0
/* Takes changes of single LEDs from any context, and has the chain send them. */

/**
 * DOC: Single LEDs
 *
 * A trigger may switch an LED in an interrupt, and faster than the bus can
 * follow. So switching only notes the new state. One work then gives the sender
 * the newest state of all LEDs at once, and waits until that has been sent.
 * To the sender, any number of busy LEDs is therefore just one more writer.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/overflow.h>
#include <linux/workqueue.h>

#include "chain.h"
#include "sender.h"
#include "single-leds.h"
#include "workqueue.h"

/**
 * struct max7219_single_leds - all single LEDs of one chain
 * @chain: their chips
 * @work: sends their states
 * @count: the length of @list
 * @list: each LED
 * @list.place: where it is connected
 * @list.lit: the newest state that has been asked for; written without a lock
 */
struct max7219_single_leds {
	struct max7219_chain *chain;
	struct work_struct work;
	unsigned int count;
	struct {
		struct max7219_led_place place;
		bool lit;
	} list[];
};

static void max7219_single_leds_work(struct work_struct *work)
{
	struct max7219_single_leds *leds = container_of(work, struct max7219_single_leds, work);
	struct max7219_sender *sender = max7219_chain_sender(leds->chain);
	unsigned int i;

	for (i = 0; i < leds->count; i++)
		max7219_sender_put_led(sender, leds->list[i].place, READ_ONCE(leds->list[i].lit));

	/* The sender logs an error, and the next update or refresh tries again. */
	max7219_sender_flush(sender, MAX7219_CHANGES);
}

/* Does not sleep, and so does not wait for the chips. */
void max7219_single_leds_set(struct max7219_single_leds *leds, unsigned int index, bool lit)
{
	WRITE_ONCE(leds->list[index].lit, lit);
	max7219_queue_work(&leds->work);
}

/* Must be called once for each LED, before the chain is started. */
void max7219_single_leds_add(struct max7219_single_leds *leds, unsigned int index,
			     struct max7219_led_place place, bool lit)
{
	leds->list[index].place = place;
	leds->list[index].lit = lit;
	max7219_sender_put_led(max7219_chain_sender(leds->chain), place, lit);
}

static void max7219_single_leds_destroy(void *data)
{
	struct max7219_single_leds *leds = data;

	cancel_work_sync(&leds->work);
}

/* Returns room for @count LEDs, or an ERR_PTR(). */
struct max7219_single_leds *devm_max7219_single_leds_create(struct device *dev,
							    struct max7219_chain *chain,
							    unsigned int count)
{
	struct max7219_single_leds *leds;
	int ret;

	leds = devm_kzalloc(dev, struct_size(leds, list, count), GFP_KERNEL);
	if (!leds)
		return ERR_PTR(-ENOMEM);

	leds->chain = chain;
	leds->count = count;
	INIT_WORK(&leds->work, max7219_single_leds_work);

	ret = devm_add_action_or_reset(dev, max7219_single_leds_destroy, leds);
	if (ret)
		return ERR_PTR(ret);

	return leds;
}
