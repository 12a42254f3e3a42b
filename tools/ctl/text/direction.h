/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A line that is read from the right scrolls to the right. Whatever replaces such a line
 * must turn the direction back, because afterwards nobody can tell why it is "right".
 * A direction that the user has set for other text stays.
 */
#ifndef DIRECTION_H
#define DIRECTION_H

#include "../common/display.h"

/* Whether the display scrolls to the right, and has Hebrew or Arabic. */
bool direction_is_turned(const struct display *display);
/* Call this before replacing all content. @right_to_left is about the new content. */
void direction_follow(const struct display *display, bool right_to_left);
/* Call this after a change of the content, if the direction was turned before that. */
void direction_turn_back_if_gone(const struct display *display);

#endif
