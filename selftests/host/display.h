/* SPDX-License-Identifier: GPL-2.0 */
/* A display made of the driver's own code, which runs on the host without a kernel or chips. */
#ifndef HOST_DISPLAY_H
#define HOST_DISPLAY_H

#include "../../driver/display/internal.h"

/* What every font file holds, whatever its name. While this is NULL, there is none. */
extern const u8 *host_font_file;
extern size_t host_font_file_size;

struct max7219_display *host_display_new(struct max7219_layout layout);
void host_display_free(struct max7219_display *display);

/* Does what opening the device, writing to it once and closing it do. */
int host_display_write(struct max7219_display *display, const void *bytes, size_t len);

/* Moves the clock on to the next scroll step or blink, if there is one, and carries it out. */
void host_display_tick(struct max7219_display *display);

#endif
