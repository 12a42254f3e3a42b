/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated chain, through debugfs. Looking at it fails the test if the wire had a fault. */
#ifndef CHIPS_H
#define CHIPS_H

#include <stdbool.h>
#include <stdint.h>

#define MAX_CHIPS 256

enum { DIGIT0 = 1, DECODE = 9, INTENSITY, SCAN_LIMIT, SHUTDOWN, DISPLAY_TEST = 15 };

/* What glowed after a latch: chips from the host, DIG0 to DIG7 of each. */
struct latch {
	uint64_t ns;
	uint8_t glow[][8];
};

/* Turns to a simulator, whose chain has that length. */
void chips_select(const char *sim, unsigned int length);
void chips_fit(const char *sim, unsigned int length, unsigned int part);
void chips_clear(void);
void chips_control(const char *command);
void chips_upset(unsigned int chip, unsigned int reg, unsigned int value);
const char *chips_file(const char *name);
unsigned long long count(const char *name);

void read_glow(uint8_t glow[][8]);
/* As on common 8-digit modules, in hex: last chip first, DIG7 first, dark end left off. */
const char *as_digits(const uint8_t glow[][8]);
const char *lit(void);
/* One row of FC-16 matrices, as the body of a PBM in hex. */
const char *pixels(void);
/* One register of each chip from the host, in hex. */
const char *registers(unsigned int reg);
const char *all_registers(void);

/* Since the last clear; returns how many. */
unsigned int read_history(void);
const struct latch *latch_at(unsigned int index);
/* Whether these pictures, up to a NULL, glowed in this order. */
bool glowed_in_order(const char * const *pictures);

/* These sleep until an edge of LOAD makes it so. */
void wait_for_count(const char *name, unsigned long long at_least);
void wait_for_lit(const char *picture);
void wait_for_registers(unsigned int reg, const char *values);
void wait_until(bool (*condition)(const void *), const void *argument);

#endif
