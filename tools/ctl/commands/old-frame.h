/* SPDX-License-Identifier: GPL-2.0 */
/* Between an upgrade and the next boot, the driver may be one that has no "frame_shown". */
#ifndef OLD_FRAME_H
#define OLD_FRAME_H

#include "../common/display.h"

/* For each of the display's chips, @led_lines has bit n set if DIGn has a single LED. */
void read_frame_of_old_driver(const struct display *display, const uint8_t *led_lines,
			      uint8_t frame[MAX_FRAME]);

#endif
