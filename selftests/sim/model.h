/* SPDX-License-Identifier: GPL-2.0 */
/* A model of a chain of chips, whose only input is the levels of its pins. It takes no lock. */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include <linux/prandom.h>
#include <linux/types.h>

#define MODEL_MAX_CHIPS	256
#define MODEL_WORD_BITS	16
#define MODEL_LINES	8

enum model_pin { MODEL_DIN, MODEL_CLK, MODEL_LOAD, MODEL_PINS };

struct model_counts {
	u64 clocks;
	u64 selects;		/* how often LOAD fell */
	u64 latches;
	u64 pin_writes;
	u64 idle_din_writes;	/* writes to DIN that did not change its level */
	u64 shortest_clk_ns;	/* the shortest time that CLK stayed high or low */
	u64 faults;
};

struct model {
	unsigned int length;
	bool max7221;
	struct rnd_state noise;

	bool level[MODEL_PINS];
	u64 clk_changed_ns;
	unsigned int clocks_since_latch;

	/* The shift registers of all chips, as one ring buffer. @newest is the last bit in. */
	bool bits[MODEL_MAX_CHIPS * MODEL_WORD_BITS];
	unsigned int newest;

	u8 registers[MODEL_MAX_CHIPS][16];

	struct model_counts counts;
	char first_fault[64];
};

void model_init(struct model *model, unsigned int length, bool max7221);
void model_power_cycle(struct model *model);
void model_clear_counts(struct model *model);
bool model_drive(struct model *model, enum model_pin pin, bool level, u64 now_ns);
u8 model_glow(const struct model *model, unsigned int chip, unsigned int line);

#endif
