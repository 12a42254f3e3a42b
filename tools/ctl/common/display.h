/* SPDX-License-Identifier: GPL-2.0 */
/* These functions reach a display through sysfs. One with "die" in its name exits if it fails. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <poll.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "draw.h"

#define MAX_CHIPS	256
#define MAX_ROWS	32
#define MAX_FRAME	(8 * MAX_CHIPS)

/* What the attribute segment_bits holds for a board that follows the datasheet. */
#define USUAL_SEGMENT_BITS "6 5 4 3 2 1 0 7"

#define NO_DISPLAY "no display. To make one, run: sudo max7219ctl setup\n" \
		   "If it has a line in config.txt: is the overlay loaded?"

/* The start of a message about a feature that the driver lacks. @option is its name in Kconfig. */
#define BUILT_WITHOUT(option) "the running driver is built without CONFIG_MAX7219_" option
#define NO_MATRIX_TEXT	BUILT_WITHOUT("MATRIX_TEXT") ", so a matrix shows only pictures"
#define NO_POSTS	BUILT_WITHOUT("NOTICES") ", or is too old for this.\n" \
			"If you have just upgraded, reboot to load the new one"

struct display {
	const char *name;
	struct geometry size;
	unsigned int chips;
	/* The chips are mounted in this many rows, with this many in each row. */
	unsigned int rows, columns;
	/* A frame has a byte for each of these. On a matrix they are the 8 rows of pixels. */
	unsigned int digits_per_chip;
};

/* Whether @name, which is a label, a number, or a device's name or path, stands for @device. */
bool display_has_name(const char *device, const char *name);
/* Returns the name of the device that @name would stand for, if it were there. */
const char *display_full_name(const char *name);
/* Returns the name of the device that display_open_or_die() would pick, or NULL. */
const char *display_find(const char *name);
/*
 * @name is a label, a number, or the name or path of a device. NULL picks the only
 * display, or /dev/max7219 if there are several.
 */
void display_open_or_die(struct display *display, const char *name);
/* Exits if the display is no matrix. @what is the feature that needs one. */
void display_need_matrix_or_die(const struct display *display, const char *what);

/*
 * The string that either of these returns is valid only until the next call of a
 * display_ function.
 */
const char *display_path(const struct display *display, const char *attribute);
const char *display_get_or_die(const struct display *display, const char *attribute);

bool display_has(const struct display *display, const char *attribute);
unsigned int display_number_or_die(const struct display *display, const char *attribute);
size_t display_read_or_die(const struct display *display, const char *attribute, void *bytes,
			   size_t size);
void display_write_or_die(const struct display *display, const char *attribute, const void *bytes,
			  size_t len);
void display_set_or_die(const struct display *display, const char *attribute, const char *value);
/* These return 0 or an errno. */
int display_try_write(const struct display *display, const char *attribute, const void *bytes,
		      size_t len);
int display_try_set(const struct display *display, const char *attribute, const char *value);
/* Writes to the display's file in /dev, which obeys escapes. */
void display_print_or_die(const struct display *display, const char *text);
/* Exits with a message that says what to do about @error, an errno, in using @path. */
_Noreturn void die_of_display_error(const char *path, int error);

/*
 * Opens an attribute that is a number, for poll() to wait until it changes. That reports
 * the changes which come after the last display_reread_or_die().
 */
struct pollfd display_watch_or_die(const struct display *display, const char *attribute);
unsigned long long display_reread_or_die(const struct display *display, const char *attribute,
					 struct pollfd file);

/* For attributes that are lists of numbers. Reading returns how many, or 0 if it is absent. */
unsigned int display_get_list_or_die(const struct display *display, const char *attribute,
				     unsigned int values[MAX_CHIPS]);
void display_set_list_or_die(const struct display *display, const char *attribute,
			     const unsigned int *values, unsigned int count);

#endif
