// SPDX-License-Identifier: GPL-2.0
/*
 * Models how a chain of MAX7219 or MAX7221 chips responds to its three pins. It is
 * written from the datasheet, and must share no code and no table with the driver that
 * it checks.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

enum { NO_OP, FIRST_DIGIT, DECODE = 9, INTENSITY, SCAN_LIMIT, AWAKE, TEST = 15 };

static const char * const code_b[16] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc",
	"abcdefg", "abcdfg", "g", "adefg", "bcefg", "def", "abefg", "",
};

static __printf(2, 3) void record_fault(struct model *model, const char *format, ...)
{
	va_list args;

	if (model->counts.faults++)
		return;

	va_start(args, format);
	vsnprintf(model->first_fault, sizeof(model->first_fault), format, args);
	va_end(args);
}

/*
 * At power-up the datasheet promises only that a chip is shut down, and real chips
 * often come up in test mode. So everything else is filled with random bits.
 */
void model_power_cycle(struct model *model)
{
	unsigned int i;

	for (i = 0; i < model->length * MODEL_WORD_BITS; i++)
		model->bits[i] = prandom_u32_state(&model->noise) & 1;

	for (i = 0; i < model->length; i++) {
		prandom_bytes_state(&model->noise, model->registers[i],
				    sizeof(model->registers[i]));
		model->registers[i][AWAKE] = 0;
	}
}

void model_clear_counts(struct model *model)
{
	model->counts = (struct model_counts) { .shortest_clk_ns = U64_MAX };
	model->first_fault[0] = '\0';
}

void model_init(struct model *model, unsigned int length, bool max7221)
{
	model->length = length;
	model->max7221 = max7221;
	model->clocks_since_latch = 0;
	prandom_seed_state(&model->noise, 7219);
	model_power_cycle(model);
	model_clear_counts(model);
}

static void clock_in(struct model *model)
{
	if (model->level[MODEL_LOAD]) {
		record_fault(model, "CLK rose while LOAD was high");
		if (model->max7221)
			return;
	}

	model->newest = (model->newest + ARRAY_SIZE(model->bits) - 1) % ARRAY_SIZE(model->bits);
	model->bits[model->newest] = model->level[MODEL_DIN];
	model->clocks_since_latch++;
	model->counts.clocks++;
}

static unsigned int shift_register_of(const struct model *model, unsigned int chip)
{
	unsigned int lowest = model->newest + chip * MODEL_WORD_BITS, word = 0, bit;

	for (bit = 0; bit < MODEL_WORD_BITS; bit++)
		word |= model->bits[(lowest + bit) % ARRAY_SIZE(model->bits)] << bit;

	return word;
}

static void latch(struct model *model)
{
	unsigned int chip;

	if (model->clocks_since_latch != model->length * MODEL_WORD_BITS)
		record_fault(model, "LOAD rose after %u clocks", model->clocks_since_latch);
	model->clocks_since_latch = 0;
	model->counts.latches++;

	for (chip = 0; chip < model->length; chip++) {
		unsigned int word = shift_register_of(model, chip), address = word >> 8 & 0xf;

		if (address > AWAKE && address < TEST)
			record_fault(model, "write to undefined register %#x", address);
		else if (address != NO_OP)
			model->registers[chip][address] = word;
	}
}

/* Returns whether the level has changed. */
bool model_drive(struct model *model, enum model_pin pin, bool level, u64 now_ns)
{
	struct model_counts *counts = &model->counts;

	counts->pin_writes++;
	if (model->level[pin] == level) {
		counts->idle_din_writes += pin == MODEL_DIN;
		return false;
	}

	model->level[pin] = level;
	if (pin == MODEL_CLK) {
		counts->shortest_clk_ns = min(counts->shortest_clk_ns,
					      now_ns - model->clk_changed_ns);
		model->clk_changed_ns = now_ns;
		if (level)
			clock_in(model);
	} else if (pin == MODEL_LOAD) {
		if (level)
			latch(model);
		else
			counts->selects++;
	}

	return true;
}

/*
 * Returns which segments are lit on one DIG line of a chip. Bit 7 is the decimal point,
 * and bits 6 to 0 are the segments A to G.
 */
u8 model_glow(const struct model *model, unsigned int chip, unsigned int line)
{
	const u8 *registers = model->registers[chip];
	u8 data = registers[FIRST_DIGIT + line], glow = data & 0x80;
	const char *segment;

	if (registers[TEST] & 1)
		return 0xff;
	if (!(registers[AWAKE] & 1) || line > (registers[SCAN_LIMIT] & 7))
		return 0;
	if (!(registers[DECODE] >> line & 1))
		return data;

	for (segment = code_b[data & 0xf]; *segment; segment++)
		glow |= 0x40 >> (*segment - 'a');

	return glow;
}
