/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that is known about one display, and the registers that follow from it.
 * Neither this nor anything below it has a lock, does I/O or reads a clock.
 */
#ifndef MAX7219_STATE_H
#define MAX7219_STATE_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "lamp.h"
#include "node.h"
#include "registers.h"
#include "screen.h"

/**
 * struct max7219_state - one display
 * @now: the time of the change that is being made
 * @screen: what it shows
 * @lamp: how it is lit
 * @scan_limit: the register
 * @refresh_ms: the time between refreshes, or 0
 * @refreshed: from when that is counted
 * @resend: the next update is to send every register
 * @passes: of the widest row, as far as the chips have shown them
 * @scrolling: likewise, whether a line has further to go
 */
struct max7219_state {
	ktime_t now;
	struct max7219_screen screen;
	struct max7219_lamp lamp;
	unsigned int scan_limit;
	unsigned int refresh_ms;
	ktime_t refreshed;
	bool resend;
	unsigned int passes;
	bool scrolling;
};

void max7219_state_init(struct max7219_state *state, const struct max7219_node *node, u32 *cells);

ktime_t max7219_state_due(const struct max7219_state *state);
void max7219_state_advance(struct max7219_state *state);

unsigned int max7219_state_registers(const struct max7219_state *state, unsigned int module,
				     struct max7219_registers *regs);
bool max7219_state_shown(struct max7219_state *state);

#endif
