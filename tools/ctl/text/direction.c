// SPDX-License-Identifier: GPL-2.0
/* Sets the attribute scroll_direction for Hebrew and Arabic, and sets it back. */

#include <string.h>

#include "bidi.h"
#include "direction.h"

/* Between an upgrade and the next boot, the driver may be one without that attribute. */
bool direction_is_turned(const struct display *display)
{
	return display_has(display, "scroll_direction") &&
	       !strcmp(display_get_or_die(display, "scroll_direction"), "right") &&
	       has_right_to_left(display_get_or_die(display, "message"));
}

void direction_follow(const struct display *display, bool right_to_left)
{
	if (right_to_left && display_has(display, "scroll_direction"))
		display_set_or_die(display, "scroll_direction", "right");
	else if (direction_is_turned(display))
		display_set_or_die(display, "scroll_direction", "left");
}

void direction_turn_back_if_gone(const struct display *display)
{
	if (!direction_is_turned(display))
		display_set_or_die(display, "scroll_direction", "left");
}
