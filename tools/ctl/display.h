/* SPDX-License-Identifier: GPL-2.0 */
/* A display, through /dev and sysfs. These exit with a message when they fail. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "draw.h"

#define MAX_FRAME 2048

struct display {
	const char *name;
	struct geometry size;
	unsigned int chips;
	/* The chips are mounted in this many rows, with this many in each row. */
	unsigned int rows, columns;
	/* A frame has a byte for each of these. On a matrix they are the 8 rows of pixels. */
	unsigned int digits_per_chip;
};

/* The folders in sysfs of all displays; there is at least one. */
void display_list(glob_t *folders);
/* @name is a label, a number, a device's name or its path; or NULL for the usual one. */
void display_open(struct display *display, const char *name);

/* These two last until the next call of either. */
const char *display_path(const struct display *display, const char *attribute);
const char *display_get(const struct display *display, const char *attribute);

bool display_has(const struct display *display, const char *attribute);
unsigned int display_number(const struct display *display, const char *attribute);
size_t display_read(const struct display *display, const char *attribute, void *bytes, size_t size);
void display_write(const struct display *display, const char *attribute, const void *bytes,
		   size_t len);
void display_set(const struct display *display, const char *attribute, const char *value);

#endif
