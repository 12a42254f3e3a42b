/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The boards of boards.dtso, through the driver's ABI. With BUS=spi in the
 * environment, those that have an SPI twin are driven through spi-gpio.
 */
#ifndef BOARD_H
#define BOARD_H

#include "bind.h"
#include "chips.h"
#include "files.h"

#define DEVICE		"/dev/max7219"
#define SYSFS		"/sys/class/misc/max7219/"
#define LED		"/sys/class/leds/max7219::backlight/"
#define PLATFORM	"/sys/bus/platform/"

/* Unbinds all, then powers up noisy chips for the board. */
void board_prepare(const char *name);
/* These return 0 or a negative errno. */
int board_bind(void);
int board_unbind(void);
/* Prepares and binds, stops the refresh and clears the chips' records. */
void board_start(const char *name);

void unbind_all(void);

/* One write() to a newly opened file. They return 0 or a negative errno. */
int try_put(const char *string);
int try_set(const char *attribute, const char *value);

void put(const char *string);
void set(const char *attribute, const char *value);
const char *get(const char *attribute);
void put_frame(const uint8_t *bytes, size_t len);
const char *frame_hex(void);

/* What glows after writing @string, as lit() gives it. */
const char *shown(const char *string);
/* The same, as pixels() gives it. */
const char *drawn(const char *string);

void scroll(const char *mode, const char *step_ms, const char *pause_ms);
void wait_for_passes(unsigned int count);

/* The driver's log lines since the last call. */
const char *driver_log(void);

#endif
