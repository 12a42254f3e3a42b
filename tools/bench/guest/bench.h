/* SPDX-License-Identifier: GPL-2.0 */
/* The benchmark, inside a guest whose clock counts instructions. */
#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MAX_CHIPS	256
#define MAX_LATCHES	13

/* A workload is a series of frames, in the form of the driver's attribute. */
struct workload {
	const char *name;
	unsigned int chips, updates;
	void (*next)(uint8_t *frame, unsigned int chips, unsigned int update);
	enum { BY_FRAME, BY_TEXT, BY_SCROLLING, BY_REFRESH } how;
	/* For BY_SCROLLING: the length of the line */
	unsigned int characters;
};

/* Each returns the mean instructions for an update. */
typedef double way_t(const struct workload *workload);
way_t by_driver, by_spidev, by_gpio_chardev, by_floor;

/* The driver's clocks and pin writes for an update. */
void count_driver(const struct workload *workload, double *clocks, double *pin_writes);

#define COUNTER_START 12345600

uint64_t instructions(void);
int must_open(const char *path, int flags);
void must_write(int fd, const void *bytes, size_t len);
void write_text(const char *path, const char *text);
void ask_driver(const char *driver, const char *verb, const char *device);

#endif
