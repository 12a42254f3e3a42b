/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Tests look at the simulated chips through these functions. Those that read what is
 * lit, the registers or the history also fail the test if the chips have seen a breach
 * of their protocol.
 */
#ifndef CHIPS_H
#define CHIPS_H

#include <stdbool.h>
#include <stdint.h>

#define MAX_CHIPS 256

enum { DIGIT0 = 1, DECODE = 9, INTENSITY, SCAN_LIMIT, SHUTDOWN, DISPLAY_TEST = 15 };

/*
 * What was lit after one latch (a rise of LOAD). @glow is indexed by the chip, starting
 * with the one nearest the host, and then by its line DIG0 to DIG7.
 */
struct latch {
	uint64_t ns;
	uint8_t glow[][8];
};

/* Makes the other functions use the simulator @sim, whose chain has @length chips. */
void chips_select(const char *sim, unsigned int length);
/* Selects @sim, and gives it @length freshly powered chips; @part is 7219 or 7221. */
void chips_fit(const char *sim, unsigned int length, unsigned int part);
void chips_clear(void);
void chips_control(const char *command);
/* Overwrites a register without the driver's knowledge, as electrical noise does. */
void chips_upset(unsigned int chip, unsigned int reg, unsigned int value);
const char *chips_file(const char *name);
/* Reads one of the simulator's numbers, such as "latches". */
unsigned long long count(const char *name);

void read_glow(uint8_t glow[][8]);
/*
 * Formats @glow in hex, in the order in which common 8-digit modules are read: the last
 * chip first, and DIG7 first within a chip. Dark digits at the end are left off.
 */
const char *as_digits(const uint8_t glow[][8]);
/* Returns what is lit now, in the format of as_digits(). */
const char *lit(void);
/* Returns what is lit on one chip in hex, from DIG0 to DIG7. */
const char *chip_glow(unsigned int chip);
/* Returns what is lit on one row of FC-16 matrices, as the pixel bytes of a raw PBM in hex. */
const char *pixels(void);
/* Returns one register of every chip in hex, starting with the chip nearest the host. */
const char *registers(unsigned int reg);
const char *all_registers(void);

/* Fetches the latches since the last chips_clear() for latch_at(), and returns their number. */
unsigned int read_history(void);
const struct latch *latch_at(unsigned int index);
/*
 * Returns whether the pictures, which end with a NULL, were lit in this order. Other
 * pictures may have come in between.
 */
bool glowed_in_order(const char * const *pictures);

/* These sleep until their condition holds, and check it again at each edge of LOAD. */
void wait_for_count(const char *name, unsigned long long at_least);
void wait_for_lit(const char *picture);
void wait_until_glowed_in_order(const char * const *pictures);
void wait_for_registers(unsigned int reg, const char *values);
void wait_until(bool (*condition)(const void *), const void *argument);

#endif
