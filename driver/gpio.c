// SPDX-License-Identifier: GPL-2.0
/*
 * The chips' serial interface, bit-banged on three GPIOs.
 *
 * Between two edges of CLK lie the end of one pin write and the start of the
 * next: together, at least the cheapest write there is. So that much of each
 * half period needs no waiting for. What the last write took is no guide, as it
 * may have been interrupted just before its edge.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus.h"
#include "compat.h"
#include "delay.h"
#include "node.h"

#define FIRST_BIT		BIT(15)
#define LEVEL_UNKNOWN		-1
#define BITS_BEFORE_TRUST	128

struct pin {
	struct gpio_desc *desc;
	int level;
};

/**
 * struct max7219_gpio - the bit-banged bus
 * @bus: what the chain sees of it
 * @din: the DIN pin
 * @clk: the CLK pin, low at rest
 * @load: the LOAD pin, high at rest once there has been a latch
 * @clock: what delays are measured with
 * @half_period_ns: the least time that CLK stays at a level
 * @pin_write_ns: the part of that time that a pin write is sure to take
 * @to_time: the bits to be timed before @pin_write_ns is relied on
 */
struct max7219_gpio {
	struct max7219_bus bus;
	struct pin din, clk, load;
	struct max7219_clock clock;
	u32 half_period_ns;
	u32 pin_write_ns;
	unsigned int to_time;
};

static inline int set_pin(struct pin *pin, int level)
{
	int ret;

	if (pin->level == level)
		return 0;

	ret = max7219_gpiod_set(pin->desc, level);
	pin->level = ret ? LEVEL_UNKNOWN : level;
	return ret;
}

static inline int set_clk_untimed(struct max7219_gpio *gpio, int level)
{
	return set_pin(&gpio->clk, level);
}

/* A coarse clock rounds some readings up and others down; the least of many is safe. */
static int set_clk_timed(struct max7219_gpio *gpio, int level)
{
	ktime_t start = ktime_get();
	int ret = set_pin(&gpio->clk, level);
	s64 ns = ktime_get() - start - gpio->clock.read_ns;

	gpio->pin_write_ns = min(gpio->pin_write_ns,
				 (u32)clamp_t(s64, ns, 0, U32_MAX) / MAX7219_SPEED_MARGIN);
	return ret;
}

/* DIN changes before CLK falls, so that all of the low half is set-up time. */
static inline int send_bit(struct max7219_gpio *gpio, bool bit, u32 wait_ns,
			   int (*set_clk)(struct max7219_gpio *gpio, int level))
{
	int ret;

	ret = set_pin(&gpio->din, bit) ?: set_pin(&gpio->clk, 0);
	if (ret)
		return ret;

	if (wait_ns)
		max7219_delay(&gpio->clock, wait_ns);

	ret = set_clk(gpio, 1);

	if (wait_ns)
		max7219_delay(&gpio->clock, wait_ns);

	return ret;
}

static int send_word(struct max7219_gpio *gpio, u16 word)
{
	unsigned int mask = FIRST_BIT;
	u32 wait_ns;
	int ret = 0;

	for (; mask && !ret && gpio->to_time; mask >>= 1, gpio->to_time--)
		ret = send_bit(gpio, word & mask, gpio->half_period_ns, set_clk_timed);

	wait_ns = gpio->half_period_ns - gpio->pin_write_ns;
	for (; mask && !ret; mask >>= 1)
		ret = send_bit(gpio, word & mask, wait_ns, set_clk_untimed);

	return ret;
}

static int max7219_gpio_latch(struct max7219_bus *bus, const __be16 *words, unsigned int count)
{
	struct max7219_gpio *gpio = container_of(bus, struct max7219_gpio, bus);
	int ret;

	/* The first bit is always timed: the CPU may have sped up since the last latch. */
	gpio->to_time = max(gpio->to_time, 1U);

	ret = set_pin(&gpio->load, 0);
	while (!ret && count--) {
		ret = send_word(gpio, be16_to_cpup(words++));
		cond_resched();
	}

	ret = ret ?: set_clk_timed(gpio, 0) ?: set_pin(&gpio->load, 1);
	max7219_delay(&gpio->clock, gpio->half_period_ns);

	return ret;
}

static void max7219_gpio_init(struct max7219_gpio *gpio, u32 clock_hz)
{
	gpio->bus.latch = max7219_gpio_latch;
	gpio->half_period_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, clock_hz);
	gpio->pin_write_ns = gpio->half_period_ns;
	gpio->to_time = BITS_BEFORE_TRUST;
	max7219_clock_measure(&gpio->clock);
}

static int get_pin(struct device *dev, struct pin *pin, const char *name)
{
	pin->desc = devm_gpiod_get(dev, name, GPIOD_ASIS);
	if (!IS_ERR(pin->desc) && max7219_gpiod_is_shared(pin->desc))
		pin->desc = ERR_PTR(-EBUSY);
	if (IS_ERR(pin->desc))
		return dev_err_probe(dev, PTR_ERR(pin->desc),
				     "%s-gpios must name a GPIO that is free\n", name);

	return 0;
}

struct max7219_bus *devm_max7219_gpio_get(struct device *dev, const struct max7219_node *node)
{
	struct max7219_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	/* No pin moves until all three are ours. */
	ret = get_pin(dev, &gpio->din, "din") ?:
	      get_pin(dev, &gpio->clk, "clk") ?:
	      get_pin(dev, &gpio->load, "load");
	if (ret)
		return ERR_PTR(ret);

	/* LOAD starts low: a rise would latch whatever noise the chips hold. */
	ret = gpiod_direction_output(gpio->load.desc, 0) ?:
	      gpiod_direction_output(gpio->clk.desc, 0) ?:
	      gpiod_direction_output(gpio->din.desc, 0);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "the GPIOs must be able to be outputs\n"));

	max7219_gpio_init(gpio, node->clock_hz);
	return &gpio->bus;
}
