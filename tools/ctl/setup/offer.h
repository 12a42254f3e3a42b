/* SPDX-License-Identifier: GPL-2.0 */
/* Prints the commands that keep what "setup" has found, for a display without a device tree. */
#ifndef OFFER_H
#define OFFER_H

#include "../common/display.h"
#include "../common/format.h"

/* For an attached display. @layout has the words for how its modules are wired and mounted. */
void offer_attach(const struct display *display, const struct list *layout);
/* For any other, such as one from ACPI. */
void offer_set(const struct display *display);

/* Replaces the words for the layout in the @part of @words that starts at that index. */
void replace_layout(struct list *words, size_t part, const struct list *layout);
/* Prints the command that attaches and saves a chain, quoted for a shell. */
void print_attach_command(const struct list *words);

#endif
