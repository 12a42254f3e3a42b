/* SPDX-License-Identifier: GPL-2.0 */
/* A sign on a square button shows best without the button. */
#ifndef BUTTON_H
#define BUTTON_H

#include "rule.h"

/* If @image is such a button on transparency, this sets a @rule that lights only the sign. */
bool find_button(const struct color_image *image, struct rule *rule);

#endif
