// SPDX-License-Identifier: GPL-2.0
/* Reads and controls a simulated chain of chips through its files in debugfs. */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "chips.h"
#include "files.h"

static const char *selected, *history;
static unsigned int chain_length;

const char *chips_file(const char *name)
{
	return text("/sys/kernel/debug/max7219-sim/%s/%s", selected, name);
}

void chips_control(const char *command)
{
	must_write(chips_file("control"), command);
}

void chips_select(const char *sim, unsigned int length)
{
	selected = sim;
	chain_length = length;
}

void chips_fit(const char *sim, unsigned int length, unsigned int part)
{
	chips_select(sim, length);
	chips_control(text("fit %u max%u", length, part));
}

static void check_wire(void)
{
	const char *fault = read_text(chips_file("first_fault"));

	if (*fault)
		fail("on the wire: %s", fault);
}

void chips_clear(void)
{
	check_wire();
	chips_control("clear");
}

void chips_upset(unsigned int chip, unsigned int reg, unsigned int value)
{
	chips_control(text("upset %u %x %x", chip, reg, value));
}

unsigned long long count(const char *name)
{
	return strtoull(read_text(chips_file(name)), NULL, 10);
}

static void read_bytes(const char *name, uint8_t *bytes, unsigned int per_chip)
{
	char *pos = read_text(chips_file(name));
	unsigned int i;

	check_wire();
	for (i = 0; i < chain_length * per_chip; i++)
		bytes[i] = strtoul(pos, &pos, 16);
}

void read_glow(uint8_t glow[][8])
{
	read_bytes("glow", glow[0], 8);
}

const char *as_digits(const uint8_t glow[][8])
{
	unsigned int total = 8 * chain_length, len = 0, i;
	uint8_t digits[8 * MAX_CHIPS];

	for (i = 0; i < total; i++) {
		digits[i] = glow[(total - 1 - i) / 8][(total - 1 - i) % 8];
		if (digits[i])
			len = i + 1;
	}

	return hex(digits, len);
}

const char *lit(void)
{
	uint8_t glow[MAX_CHIPS][8];

	read_glow(glow);
	return as_digits(glow);
}

const char *chip_glow(unsigned int chip)
{
	uint8_t glow[MAX_CHIPS][8];

	read_glow(glow);
	return hex(glow[chip], sizeof(glow[chip]));
}

const char *pixels(void)
{
	uint8_t glow[MAX_CHIPS][8], body[8 * MAX_CHIPS];
	unsigned int i;

	read_glow(glow);
	for (i = 0; i < 8 * chain_length; i++)
		body[i] = glow[chain_length - 1 - i % chain_length][i / chain_length];

	return hex(body, 8 * chain_length);
}

const char *registers(unsigned int reg)
{
	uint8_t all[MAX_CHIPS][16], values[MAX_CHIPS];
	unsigned int chip;

	read_bytes("registers", all[0], 16);
	for (chip = 0; chip < chain_length; chip++)
		values[chip] = all[chip][reg];

	return hex(values, chain_length);
}

const char *all_registers(void)
{
	check_wire();
	return read_text(chips_file("registers"));
}

static size_t latch_size(void)
{
	return sizeof(struct latch) + 8 * chain_length;
}

unsigned int read_history(void)
{
	size_t len;

	check_wire();
	history = read_file(chips_file("history"), &len);
	return len / latch_size();
}

const struct latch *latch_at(unsigned int index)
{
	return (const struct latch *)(history + index * latch_size());
}

bool glowed_in_order(const char * const *pictures)
{
	unsigned int latches = read_history(), i;

	for (i = 0; i < latches && *pictures; i++)
		if (!strcmp(as_digits(latch_at(i)->glow), *pictures))
			pictures++;

	return !*pictures;
}

/* There is no timeout here, because the harness ends a test that takes too long. */
void wait_until(bool (*condition)(const void *), const void *argument)
{
	struct pollfd event = { must_open(chips_file("event"), O_RDONLY), POLLIN };
	char nothing;

	for (;;) {
		if (read(event.fd, &nothing, 1))
			fail("cannot read the simulator's events: %m");
		if (condition(argument))
			break;

		poll(&event, 1, -1);
	}

	close(event.fd);
}

static bool have_glowed(const void *pictures)
{
	return glowed_in_order(pictures);
}

void wait_until_glowed_in_order(const char * const *pictures)
{
	wait_until(have_glowed, pictures);
}

struct goal {
	const char *string;
	unsigned long long number;
};

static bool count_reached(const void *argument)
{
	const struct goal *goal = argument;

	return count(goal->string) >= goal->number;
}

void wait_for_count(const char *name, unsigned long long at_least)
{
	wait_until(count_reached, &(struct goal) { name, at_least });
}

static bool lit_is(const void *picture)
{
	return !strcmp(lit(), picture);
}

void wait_for_lit(const char *picture)
{
	wait_until(lit_is, picture);
}

static bool registers_are(const void *argument)
{
	const struct goal *goal = argument;

	return !strcmp(registers(goal->number), goal->string);
}

void wait_for_registers(unsigned int reg, const char *values)
{
	wait_until(registers_are, &(struct goal) { values, reg });
}
