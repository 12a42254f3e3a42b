// SPDX-License-Identifier: GPL-2.0
/* Passes each pin write on to the model of the chips, and records what it did. */

#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "sim.h"

static void record_latch(struct sim *sim, u64 now_ns)
{
	unsigned int lines = sim->model.length * MODEL_LINES, i;

	if (sim->history_len + sizeof(now_ns) + lines > sim->history_size)
		return;

	memcpy(sim->history + sim->history_len, &now_ns, sizeof(now_ns));
	sim->history_len += sizeof(now_ns);
	for (i = 0; i < lines; i++)
		sim->history[sim->history_len++] =
			model_glow(&sim->model, i / MODEL_LINES, i % MODEL_LINES);
}

/* Changes @pin and @level to what arrives at the chips. Returns false if nothing does. */
static bool pass_through_wires(struct sim *sim, enum model_pin *pin, bool *level, u64 now_ns)
{
	u64 low_ns;

	*pin = sim->wires.leads_to[*pin];
	*level ^= !!sim->wires.inverts;
	if (*pin != MODEL_CLK)
		return *pin < MODEL_PINS;

	if (!*level)
		sim->clk_fell_ns = now_ns;

	/* The SPI controller takes no real time for a bit, so there its speed counts. */
	low_ns = sim->spi_hz ? NSEC_PER_SEC / 2 / sim->spi_hz : now_ns - sim->clk_fell_ns;

	return !*level || low_ns >= sim->wires.rise_ns;
}

void sim_drive(struct sim *sim, enum model_pin pin, bool level)
{
	const bool *levels = sim->model.level;
	u64 now_ns = ktime_get_ns();
	bool changed = false;

	spin_lock(&sim->lock);
	if (pass_through_wires(sim, &pin, &level, now_ns))
		changed = model_drive(&sim->model, pin, level, now_ns);
	else
		sim->model.counts.pin_writes++;
	if (changed && sim->trace_len < sizeof(sim->trace))
		sim->trace[sim->trace_len++] =
			levels[MODEL_DIN] | levels[MODEL_CLK] << 1 | levels[MODEL_LOAD] << 2;
	if (changed && pin == MODEL_LOAD && level)
		record_latch(sim, now_ns);
	spin_unlock(&sim->lock);

	if (changed && pin == MODEL_LOAD)
		wake_up_interruptible(&sim->load_edge);
}

/*
 * The controllers call this before each operation that real hardware could fail.
 * It returns -EIO for the operation that a test has picked with fail_nth, or else 0.
 */
int sim_inject_failure(struct sim *sim)
{
	if (!sim->fail_nth)
		return 0;

	sim->fail_nth--;
	return sim->fail_nth ? 0 : -EIO;
}

bool sim_is_lit(const struct sim *sim)
{
	unsigned int i;

	for (i = 0; i < sim->model.length * MODEL_LINES; i++)
		if (model_glow(&sim->model, i / MODEL_LINES, i % MODEL_LINES))
			return true;

	return false;
}
