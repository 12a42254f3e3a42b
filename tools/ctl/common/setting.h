/* SPDX-License-Identifier: GPL-2.0 */
/* Finds a setting by its name, writes it, and explains a refusal. */
#ifndef SETTING_H
#define SETTING_H

#include "attributes.h"
#include "display.h"

#define TRY_HELP_SET "; see max7219ctl help set"

/* Finds the attribute that @word names before any '='. Exits if the display lacks it. */
const struct attribute *find_attribute_or_die(const struct display *display, const char *word);
/* Sets an attribute. If the driver refuses the value, this exits and says what is allowed. */
void setting_write_or_die(const struct display *display, const char *name, const char *value);

/* These do not exit. They return NULL, or what is wrong. The first is for saved settings. */
const char *setting_check_name(const char *name);
const char *setting_try(const struct display *display, const char *name, const char *value);

#endif
