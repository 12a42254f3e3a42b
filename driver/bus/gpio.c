// SPDX-License-Identifier: GPL-2.0
/*
 * The bus that bit-bangs the chips' serial interface on three GPIOs.
 *
 * CLK must stay at each level for half a period. Writing to a pin takes time
 * too, often more than that, and waiting on top of it would double the cost of
 * an update. So this bus measures its writes to CLK, and waits only for what is
 * left of the half period.
 *
 * Between two edges of CLK lie the end of one write and the start of the next.
 * Together they take at least as long as the fastest whole write. So the bus
 * counts on the fastest write that it has ever seen, and not on the latest one,
 * which may have been slow only because an interrupt came just before its edge.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "../compat/gpio.h"
#include "bus.h"
#include "delay.h"

#define FIRST_BIT		BIT(15)
#define LEVEL_UNKNOWN		-1
#define BITS_MEASURED_AT_START	128

/* A pin remembers its level, so that a write that would change nothing can be left out. */
struct pin {
	struct gpio_desc *desc;
	int level;
};

/**
 * struct max7219_gpio - the bit-banged bus
 * @bus: the part that the chain uses
 * @din: the DIN pin
 * @clk: the CLK pin, which is low between latches
 * @load: the LOAD pin, which is low until the first latch and high between later ones
 * @stopwatch: measures writes and delays
 * @half_period_ns: the shortest time for which CLK may stay at one level
 * @pin_write_ns: the part of @half_period_ns that a write to CLK is sure to take
 * @bits_to_measure: how many more bits to measure before relying on @pin_write_ns
 */
struct max7219_gpio {
	struct max7219_bus bus;
	struct pin din, clk, load;
	struct max7219_stopwatch stopwatch;
	u32 half_period_ns;
	u32 pin_write_ns;
	unsigned int bits_to_measure;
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

static inline int set_clk(struct max7219_gpio *gpio, int level)
{
	return set_pin(&gpio->clk, level);
}

/*
 * A coarse clock makes some writes look longer than they are, and others
 * shorter. Keeping the shortest of many readings errs on the safe side.
 */
static int set_clk_and_measure(struct max7219_gpio *gpio, int level)
{
	ktime_t start = ktime_get();
	int ret = set_pin(&gpio->clk, level);
	s64 ns = ktime_get() - start - gpio->stopwatch.read_ns;

	gpio->pin_write_ns = min(gpio->pin_write_ns,
				 (u32)clamp_t(s64, ns, 0, U32_MAX) / MAX7219_SPEED_MARGIN);
	return ret;
}

/*
 * The chips read DIN when CLK rises. DIN changes before CLK falls, so it has
 * the whole low half of the period to settle, and needs no wait of its own.
 */
static inline int send_bit(struct max7219_gpio *gpio, bool bit, u32 wait_ns,
			   int (*write_clk)(struct max7219_gpio *gpio, int level))
{
	int ret;

	ret = set_pin(&gpio->din, bit);
	if (ret)
		return ret;

	ret = set_clk(gpio, 0);
	if (ret)
		return ret;

	if (wait_ns)
		max7219_delay(&gpio->stopwatch, wait_ns);

	ret = write_clk(gpio, 1);

	if (wait_ns)
		max7219_delay(&gpio->stopwatch, wait_ns);

	return ret;
}

static int send_word(struct max7219_gpio *gpio, u16 word)
{
	unsigned int mask = FIRST_BIT;
	u32 wait_ns;
	int ret;

	for (; mask && gpio->bits_to_measure; mask >>= 1, gpio->bits_to_measure--) {
		ret = send_bit(gpio, word & mask, gpio->half_period_ns, set_clk_and_measure);
		if (ret)
			return ret;
	}

	wait_ns = gpio->half_period_ns - gpio->pin_write_ns;
	for (; mask; mask >>= 1) {
		ret = send_bit(gpio, word & mask, wait_ns, set_clk);
		if (ret)
			return ret;
	}

	return 0;
}

static int send_words_and_load(struct max7219_gpio *gpio, const __be16 *words, unsigned int count)
{
	int ret;

	ret = set_pin(&gpio->load, 0);
	if (ret)
		return ret;

	while (count--) {
		ret = send_word(gpio, be16_to_cpup(words++));
		if (ret)
			return ret;

		cond_resched();
	}

	ret = set_clk_and_measure(gpio, 0);
	if (ret)
		return ret;

	return set_pin(&gpio->load, 1);
}

static int max7219_gpio_send_latch(struct max7219_bus *bus, const __be16 *words,
				   unsigned int count)
{
	struct max7219_gpio *gpio = container_of(bus, struct max7219_gpio, bus);
	int ret;

	/* Always measure the first bit, because the CPU may have sped up since the last latch. */
	gpio->bits_to_measure = max(gpio->bits_to_measure, 1U);

	ret = send_words_and_load(gpio, words, count);

	/* The last edge must last its time before the next latch begins, also after an error. */
	max7219_delay(&gpio->stopwatch, gpio->half_period_ns);

	return ret;
}

static int make_low_output(struct pin *pin)
{
	int ret;

	ret = gpiod_direction_output(pin->desc, 0);
	pin->level = ret ? LEVEL_UNKNOWN : 0;
	return ret;
}

/* LOAD starts low too: raising it would make the chips take whatever noise they have shifted in. */
static int reset_pins(struct max7219_gpio *gpio)
{
	int ret;

	gpio->clk.level = LEVEL_UNKNOWN;
	gpio->din.level = LEVEL_UNKNOWN;

	ret = make_low_output(&gpio->load);
	if (ret)
		return ret;

	ret = make_low_output(&gpio->clk);
	if (ret)
		return ret;

	return make_low_output(&gpio->din);
}

/* A GPIO controller may lose its state during a suspend, so the remembered levels may be wrong. */
static int max7219_gpio_resume(struct max7219_bus *bus)
{
	return reset_pins(container_of(bus, struct max7219_gpio, bus));
}

static void max7219_gpio_init(struct max7219_gpio *gpio, u32 clock_hz)
{
	gpio->bus.send_latch = max7219_gpio_send_latch;
	gpio->bus.resume = max7219_gpio_resume;
	gpio->half_period_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, clock_hz);
	gpio->pin_write_ns = gpio->half_period_ns;
	gpio->bits_to_measure = BITS_MEASURED_AT_START;
	max7219_stopwatch_calibrate(&gpio->stopwatch);
}

static int request_pin(struct device *dev, struct pin *pin, const char *name)
{
	pin->desc = devm_gpiod_get(dev, name, GPIOD_ASIS);
	if (!IS_ERR(pin->desc) && max7219_gpiod_is_shared(pin->desc))
		pin->desc = ERR_PTR(-EBUSY);
	if (IS_ERR(pin->desc))
		return dev_err_probe(dev, PTR_ERR(pin->desc),
				     "%s-gpios must name a GPIO that is free\n", name);

	return 0;
}

static int request_pins(struct device *dev, struct max7219_gpio *gpio)
{
	int ret;

	ret = request_pin(dev, &gpio->din, "din");
	if (ret)
		return ret;

	ret = request_pin(dev, &gpio->clk, "clk");
	if (ret)
		return ret;

	return request_pin(dev, &gpio->load, "load");
}

struct max7219_bus *devm_max7219_gpio_get(struct device *dev, u32 clock_hz, unsigned int chips)
{
	struct max7219_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	/* Get all three pins before changing any, so that a bad node changes none. */
	ret = request_pins(dev, gpio);
	if (ret)
		return ERR_PTR(ret);

	ret = reset_pins(gpio);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "the GPIOs must be able to be outputs\n"));

	max7219_gpio_init(gpio, clock_hz);
	return &gpio->bus;
}
