/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated chain behind a GPIO or SPI controller, watched through debugfs. */
#ifndef SIM_H
#define SIM_H

#include <linux/sizes.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "model.h"

/**
 * struct sim - one chain and what is recorded of it
 * @lock: guards the model and the records
 * @model: the chips
 * @load_edge: woken at each edge of LOAD
 * @history: for each latch, until it is full: the time, then what glows
 * @history_len: the bytes in use
 * @trace: after each edge, until it is full: DIN, CLK and LOAD in bits 0 to 2
 * @trace_len: the bytes in use
 * @fail_nth: counts the controller's operations down; the one that reaches 0 fails
 * @writes_can_fail: this kernel lets a pin write be such an operation
 * @lose_power: the chips lose power during a suspend
 * @lit_at_suspend: something glowed when the controller was suspended
 * @spi_hz: the speed of the last SPI transfer
 * @spi_mode: and its mode
 */
struct sim {
	spinlock_t lock;	/* taken in process context only */
	struct model model;
	wait_queue_head_t load_edge;
	u8 history[SZ_256K];
	size_t history_len;
	u8 trace[SZ_16K];
	size_t trace_len;
	u32 fail_nth;
	bool writes_can_fail;
	bool lose_power;
	bool lit_at_suspend;
	u32 spi_hz;
	u32 spi_mode;
};

void sim_drive(struct sim *sim, enum model_pin pin, bool level);
int sim_inject_failure(struct sim *sim);
bool sim_is_lit(const struct sim *sim);

#endif
