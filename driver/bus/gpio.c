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
#include <linux/minmax.h>
#include <linux/sched.h>

#include "../compat/gpio.h"
#include "bus.h"
#include "delay.h"
#include "pins.h"

#define FIRST_BIT		BIT(15)
#define LEVEL_UNKNOWN		-1
#define BITS_MEASURED_AT_START	128
#define SPREAD_SAMPLES		4

/* The datasheet's tCH and tCL. The fastest clock that a node may ask for has this half period. */
#define MIN_HALF_PERIOD_NS	50

/* Besides the write to DIN, a wait loses about this many ticks to readings of the stopwatch. */
#define DIN_LEAD_TICKS		4

/* A controller that sleeps is most often on I2C, where two writes take this long at 400 kHz. */
#define SLEEPING_BIT_NS		(140 * NSEC_PER_USEC)

/* A pin remembers its level, so that a write that would change nothing can be left out. */
struct pin {
	struct gpio_desc *desc;
	bool can_sleep;
	int level;
};

/**
 * struct max7219_gpio - the bit-banged bus
 * @bus: the part that the chain uses
 * @din: the DIN pin
 * @clk: the CLK pin, which is low between latches
 * @load: the LOAD pin, which is low until the first latch and high between later ones
 * @one_controller: all three pins are on one controller, so the time of one write holds for all
 * @din_with_clk: one operation of the controller can set both DIN and CLK
 * @stopwatch: measures writes and delays
 * @half_period_ns: the shortest time for which CLK may stay at one level
 * @pin_write_ns: the shortest time that a write to CLK has taken
 * @spread_ns: by how much the last few writes were slower than that, on average
 * @bits_to_measure: how many more bits to measure before relying on @pin_write_ns
 * @clk_wait_ns: the wait that puts half a period between two edges of CLK
 * @any_wait_ns: the wait that puts half a period between edges of any two pins
 * @din_lead_ns: how long before the end of a wait a write to DIN starts, to end with it
 */
struct max7219_gpio {
	struct max7219_bus bus;
	struct pin din, clk, load;
	bool one_controller;
	bool din_with_clk;
	struct max7219_stopwatch stopwatch;
	u32 half_period_ns;
	u32 pin_write_ns;
	u32 spread_ns;
	unsigned int bits_to_measure;
	u32 clk_wait_ns;
	u32 any_wait_ns;
	u32 din_lead_ns;
};

/* The call that may sleep costs a sixth more, because it offers the CPU to other tasks. */
static inline int write_pin(const struct pin *pin, int level)
{
	if (pin->can_sleep)
		return max7219_gpiod_set_cansleep(pin->desc, level);

	return max7219_gpiod_set(pin->desc, level);
}

static inline int set_pin(struct pin *pin, int level)
{
	if (pin->level == level)
		return 0;

	pin->level = level;
	return write_pin(pin, level);
}

/*
 * Returns how much of a half period the write to CLK is counted for. Whatever happens, a write
 * takes sure_ns. If writes all take about as long, the rest of one counts too. But that rest is
 * lost when the CPU suddenly speeds up, so it is limited: the half period may lose a third of its
 * length at most, and never go below the chip's limit.
 */
static u32 credit_for_write(const struct max7219_gpio *gpio)
{
	u32 half_ns = gpio->half_period_ns, sure_ns = gpio->pin_write_ns / MAX7219_SPEED_MARGIN;
	u32 steady_ns = gpio->pin_write_ns - min(gpio->pin_write_ns, gpio->spread_ns);
	u32 may_lose_ns = min(half_ns / 3, half_ns - MIN_HALF_PERIOD_NS);

	return min(clamp(steady_ns, sure_ns, sure_ns + may_lose_ns), half_ns);
}

/*
 * A coarse clock makes some writes look longer than they are, and others
 * shorter. Keeping the shortest of many readings errs on the safe side.
 */
static int raise_clk_and_measure(struct max7219_gpio *gpio)
{
	u32 start = max7219_stopwatch_read(&gpio->stopwatch);
	int ret = set_pin(&gpio->clk, 1);
	u32 ns = max7219_stopwatch_read(&gpio->stopwatch) - start;

	ns -= min(ns, gpio->stopwatch.read_ns + 1);
	gpio->pin_write_ns = min(gpio->pin_write_ns, ns);

	/* A write that was interrupted may be any amount slower, and must not weigh that much. */
	ns = min(ns - gpio->pin_write_ns, gpio->pin_write_ns);
	gpio->spread_ns = (gpio->spread_ns * (SPREAD_SAMPLES - 1) + ns) / SPREAD_SAMPLES;

	if (!--gpio->bits_to_measure) {
		gpio->clk_wait_ns = gpio->half_period_ns - credit_for_write(gpio);
		gpio->din_lead_ns = gpio->pin_write_ns + DIN_LEAD_TICKS * gpio->stopwatch.tick_ns;
		if (gpio->one_controller)
			gpio->any_wait_ns = gpio->clk_wait_ns;
	}

	return ret;
}

/* This may be the first bit of a latch. CLK is then low already, and LOAD has just fallen. */
static int send_measured_bit(struct max7219_gpio *gpio, bool bit)
{
	int ret;

	if (gpio->clk.level)
		max7219_delay(&gpio->stopwatch, gpio->clk_wait_ns);

	ret = set_pin(&gpio->din, bit);
	if (ret)
		return ret;

	ret = set_pin(&gpio->clk, 0);
	if (ret)
		return ret;

	max7219_delay(&gpio->stopwatch, gpio->any_wait_ns);

	return raise_clk_and_measure(gpio);
}

/* DIN may change at the very end of this operation, so no part of it counts towards the wait. */
static int flip_din_with_clk(struct max7219_gpio *gpio)
{
	struct gpio_desc *pins[] = { gpio->din.desc, gpio->clk.desc };
	unsigned long levels = !gpio->din.level;
	int ret;

	max7219_delay(&gpio->stopwatch, gpio->clk_wait_ns);
	gpio->din.level = levels;
	ret = gpiod_set_array_value_cansleep(ARRAY_SIZE(pins), pins, NULL, &levels);
	max7219_delay(&gpio->stopwatch, gpio->half_period_ns);

	return ret;
}

/* Waits while CLK is high, and flips DIN as late in that wait as its write still fits. */
static inline int wait_and_flip_din(struct max7219_gpio *gpio)
{
	const struct max7219_stopwatch *stopwatch = &gpio->stopwatch;
	u32 ns = gpio->clk_wait_ns, start;
	int ret;

	if (!max7219_can_spin(stopwatch, ns)) {
		max7219_delay(stopwatch, ns);
		return set_pin(&gpio->din, !gpio->din.level);
	}

	start = max7219_stopwatch_read(stopwatch);
	max7219_spin_since(stopwatch, start, ns - min(ns, gpio->din_lead_ns));
	ret = set_pin(&gpio->din, !gpio->din.level);
	max7219_spin_since(stopwatch, start, ns);

	return ret;
}

/*
 * Takes CLK from just after one rise to just before the next. The chips read DIN when it
 * rises. DIN changes no later than CLK falls, so it has the whole low half to settle.
 */
static inline int pulse_clk_low(struct max7219_gpio *gpio, bool flip_din)
{
	int ret;

	if (flip_din && gpio->din_with_clk)
		return flip_din_with_clk(gpio);

	if (flip_din) {
		ret = wait_and_flip_din(gpio);
		if (ret)
			return ret;
	} else {
		max7219_delay(&gpio->stopwatch, gpio->clk_wait_ns);
	}

	ret = write_pin(&gpio->clk, 0);
	max7219_delay(&gpio->stopwatch, gpio->clk_wait_ns);

	return ret;
}

/* Sends the bits of @word from @mask down. CLK has just risen, both before and after. */
static int send_bits(struct max7219_gpio *gpio, u16 word, unsigned int mask)
{
	/* A bit is set here if it differs from the one before it. For the first, that is DIN. */
	unsigned int flips = word ^ ((word >> 1 & ~mask) | (gpio->din.level ? mask : 0));
	int ret;

	for (; mask; mask >>= 1) {
		ret = pulse_clk_low(gpio, flips & mask);
		if (ret)
			return ret;

		ret = write_pin(&gpio->clk, 1);
		if (ret)
			return ret;
	}

	return 0;
}

static int send_word(struct max7219_gpio *gpio, u16 word)
{
	unsigned int mask;
	int ret;

	for (mask = FIRST_BIT; mask && gpio->bits_to_measure; mask >>= 1) {
		ret = send_measured_bit(gpio, word & mask);
		if (ret)
			return ret;
	}

	return send_bits(gpio, word, mask);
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

	max7219_delay(&gpio->stopwatch, gpio->clk_wait_ns);
	ret = set_pin(&gpio->clk, 0);
	if (ret)
		return ret;

	return set_pin(&gpio->load, 1);
}

static void forget_levels(struct max7219_gpio *gpio)
{
	gpio->din.level = LEVEL_UNKNOWN;
	gpio->clk.level = LEVEL_UNKNOWN;
	gpio->load.level = LEVEL_UNKNOWN;
}

static int max7219_gpio_send_latch(struct max7219_bus *bus, const __be16 *words,
				   unsigned int count)
{
	struct max7219_gpio *gpio = container_of(bus, struct max7219_gpio, bus);
	int ret;

	/* Always measure the first bit, because the CPU may have sped up since the last latch. */
	gpio->bits_to_measure = max(gpio->bits_to_measure, 1U);

	ret = send_words_and_load(gpio, words, count);
	if (ret)
		forget_levels(gpio);

	/* The last edge must last its time before the next latch begins, also after an error. */
	max7219_delay(&gpio->stopwatch, ret ? gpio->half_period_ns : gpio->any_wait_ns);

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

	forget_levels(gpio);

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
	gpio->bus.bit_ns = NSEC_PER_SEC / clock_hz;
	gpio->half_period_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, clock_hz);
	gpio->pin_write_ns = NSEC_PER_SEC;
	gpio->bits_to_measure = BITS_MEASURED_AT_START;
	gpio->clk_wait_ns = gpio->half_period_ns;
	gpio->any_wait_ns = gpio->half_period_ns;
	max7219_stopwatch_calibrate(&gpio->stopwatch);
}

static void init_pin(struct pin *pin, struct gpio_desc *desc)
{
	pin->desc = desc;
	pin->can_sleep = gpiod_cansleep(desc);
}

static void inspect_controllers(struct max7219_gpio *gpio)
{
	const struct gpio_chip *chip = gpiod_to_chip(gpio->clk.desc);

	if (chip && chip == gpiod_to_chip(gpio->din.desc)) {
		gpio->din_with_clk = max7219_gpiochip_sets_several(chip);
		gpio->one_controller = chip == gpiod_to_chip(gpio->load.desc);
	}

	if (gpio->clk.can_sleep || gpio->din.can_sleep)
		gpio->bus.bit_ns = max_t(u32, gpio->bus.bit_ns, SLEEPING_BIT_NS);
}

struct max7219_bus *devm_max7219_gpio_get(struct device *dev, u32 clock_hz, unsigned int chips)
{
	struct gpio_desc *descs[MAX7219_NUM_PINS];
	struct max7219_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	/* Get all three pins before changing any, so that a bad node changes none. */
	ret = devm_max7219_pins_get(dev, descs);
	if (ret)
		return ERR_PTR(ret);

	init_pin(&gpio->din, descs[MAX7219_DIN]);
	init_pin(&gpio->clk, descs[MAX7219_CLK]);
	init_pin(&gpio->load, descs[MAX7219_LOAD]);

	ret = reset_pins(gpio);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "the GPIOs must be able to be outputs\n"));

	max7219_gpio_init(gpio, clock_hz);
	inspect_controllers(gpio);

	return &gpio->bus;
}
