/* SPDX-License-Identifier: GPL-2.0 */
/* The saved settings of a display: a file with a line NAME=VALUE for each. */
#ifndef SAVED_SETTINGS_H
#define SAVED_SETTINGS_H

#include "file.h"

#define SETTINGS_FOLDER	SAVED_FOLDER "/settings/"
#define SETTINGS_SUFFIX	".conf"

struct saved_setting {
	const char *name, *value;
};

struct saved_file settings_read_or_die(const char *display_name);
/* Takes an entry that is not empty. Returns NULL, or what is wrong with its form. */
const char *settings_parse(const char *entry, struct saved_setting *setting);

bool settings_have(const struct saved_file *file, const char *name);
void settings_put(struct saved_file *file, const char *name, const char *value);
/* Removes the lines of that setting, and returns whether there were any. */
bool settings_remove(struct saved_file *file, const char *name);

#endif
