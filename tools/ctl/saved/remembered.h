/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The settings that the bridge has remembered, because they were set over MQTT. They win over the
 * saved ones, and saving one forgets it here. So the later of the two wins, without a clock.
 */
#ifndef SAVED_REMEMBERED_H
#define SAVED_REMEMBERED_H

#include <stdbool.h>

#include "../common/folders.h"
#include "../common/format.h"

#define REMEMBERED_FOLDER VAR "/lib/max7219-mqtt"

/* Returns the names of the displays that have any such settings. */
struct list remembered_displays(void);
/* Returns those of one display, each as NAME=VALUE. */
struct list remembered_settings(const char *display);
/* Forgets the setting @name, or with NULL all of them. Returns whether there was any. */
bool remembered_forget_or_die(const char *display, const char *name);

#endif
