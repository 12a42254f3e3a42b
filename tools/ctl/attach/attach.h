/* SPDX-License-Identifier: GPL-2.0 */
/* The part of the command "attach" that "setup" uses too. */
#ifndef ATTACH_ATTACH_H
#define ATTACH_ATTACH_H

#include <stdbool.h>

#include "../format.h"

/* The connection in @words has been resolved. For @saves, call saved_begin_change() first. */
void attach_chain(const struct list *words, bool saves);

#endif
