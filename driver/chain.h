/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the chips should hold, and the fewest latches that get it there. regmap
 * cannot put different registers of different chips into one latch.
 */
#ifndef MAX7219_CHAIN_H
#define MAX7219_CHAIN_H

#include <linux/types.h>

#include "registers.h"

struct device;
struct max7219_bus;

/**
 * struct max7219_chip - the shadow of one chip
 * @regs: what it should hold
 * @unsent: a bit for each register in which it may hold something else
 */
struct max7219_chip {
	struct max7219_registers regs;
	u16 unsent;
};

/**
 * struct max7219_chain - the chips on one bus
 * @bus: the way to them
 * @length: how many there are
 * @chips: their shadows, from the one nearest the host
 * @words: the next latch
 */
struct max7219_chain {
	struct max7219_bus *bus;
	unsigned int length;
	struct max7219_chip *chips;
	__be16 *words;
};

int devm_max7219_chain_init(struct device *dev, struct max7219_chain *chain,
			    struct max7219_bus *bus, unsigned int length);

/* These only take notes. */
void max7219_chain_set(struct max7219_chain *chain, unsigned int index,
		       const struct max7219_registers *regs);
void max7219_chain_resend(struct max7219_chain *chain);
void max7219_chain_restart(struct max7219_chain *chain);
bool max7219_chain_pending(const struct max7219_chain *chain);

/* These use the bus. */
int max7219_chain_latch(struct max7219_chain *chain);
int max7219_chain_darken(struct max7219_chain *chain);

#endif
