// SPDX-License-Identifier: GPL-2.0

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "bus.h"
#include "chain.h"

#define ALL_REGISTERS	(GENMASK(MAX7219_REG_SHUTDOWN, MAX7219_REG_DIGIT0) | \
			 BIT(MAX7219_REG_DISPLAY_TEST))

/* The no-op is never unsent, so its bit is free to ask for a shutdown before all else. */
#define DARK_FIRST	BIT(MAX7219_REG_NO_OP)

static __be16 make_word(unsigned int reg, u8 value)
{
	return cpu_to_be16(reg << 8 | value);
}

/* A chip goes dark first and lights up last, so that nothing stale shows. */
static __be16 take_word(struct max7219_chip *chip)
{
	u16 others = chip->unsent & ~BIT(MAX7219_REG_SHUTDOWN);
	bool going_dark = chip->unsent != others && !chip->regs.at[MAX7219_REG_SHUTDOWN];
	unsigned int reg;

	if (!chip->unsent)
		return make_word(MAX7219_REG_NO_OP, 0);

	if (chip->unsent & DARK_FIRST && !going_dark) {
		chip->unsent &= ~DARK_FIRST;
		return make_word(MAX7219_REG_SHUTDOWN, 0);
	}

	/* From the top down: display test, the other settings, the digits. */
	reg = going_dark || !others ? MAX7219_REG_SHUTDOWN : __fls(others);
	chip->unsent &= ~(BIT(reg) | DARK_FIRST);
	return make_word(reg, chip->regs.at[reg]);
}

static void mark_unsent(struct max7219_chain *chain, u16 mask)
{
	unsigned int i;

	for (i = 0; i < chain->length; i++)
		chain->chips[i].unsent |= mask;
}

void max7219_chain_set(struct max7219_chain *chain, unsigned int index,
		       const struct max7219_registers *regs)
{
	struct max7219_chip *chip = &chain->chips[index];
	unsigned int reg;

	if (!memcmp(&chip->regs, regs, sizeof(*regs)))
		return;

	for (reg = 0; reg < MAX7219_NUM_REGS; reg++)
		if (chip->regs.at[reg] != regs->at[reg])
			chip->unsent |= BIT(reg);
	chip->regs = *regs;
}

/* Has every register sent again, which a healthy display does not show. */
void max7219_chain_resend(struct max7219_chain *chain)
{
	mark_unsent(chain, ALL_REGISTERS);
}

/* The same in the dark, for chips that may hold anything. */
void max7219_chain_restart(struct max7219_chain *chain)
{
	mark_unsent(chain, ALL_REGISTERS | DARK_FIRST);
}

bool max7219_chain_pending(const struct max7219_chain *chain)
{
	unsigned int i;

	for (i = 0; i < chain->length; i++)
		if (chain->chips[i].unsent)
			return true;

	return false;
}

/* Gives each chip one of its unsent registers. */
int max7219_chain_latch(struct max7219_chain *chain)
{
	unsigned int i;
	int ret;

	/* The first word out travels to the far end. */
	for (i = 0; i < chain->length; i++)
		chain->words[chain->length - 1 - i] = take_word(&chain->chips[i]);

	/* A latch that broke off may have left any word in any chip. */
	ret = chain->bus->latch(chain->bus, chain->words, chain->length);
	if (ret)
		max7219_chain_resend(chain);

	return ret;
}

static int broadcast(struct max7219_chain *chain, unsigned int reg, u8 value)
{
	unsigned int i;

	for (i = 0; i < chain->length; i++)
		chain->words[i] = make_word(reg, value);

	return chain->bus->latch(chain->bus, chain->words, chain->length);
}

/* Goes past the shadows, which noise may have belied: restart the chain afterwards. */
int max7219_chain_darken(struct max7219_chain *chain)
{
	int ret = broadcast(chain, MAX7219_REG_SHUTDOWN, 0);

	return broadcast(chain, MAX7219_REG_DISPLAY_TEST, 0) ?: ret;
}

int devm_max7219_chain_init(struct device *dev, struct max7219_chain *chain,
			    struct max7219_bus *bus, unsigned int length)
{
	chain->bus = bus;
	chain->length = length;
	chain->chips = devm_kcalloc(dev, length, sizeof(*chain->chips), GFP_KERNEL);
	/* An allocation of its own shares no cache line, as DMA needs. */
	chain->words = devm_kcalloc(dev, length, sizeof(*chain->words), GFP_KERNEL);

	return chain->chips && chain->words ? 0 : -ENOMEM;
}
