/* SPDX-License-Identifier: GPL-2.0 */
/* Effects bring a line onto a matrix step by step, starting from whatever it shows. */
#ifndef EFFECT_H
#define EFFECT_H

#include "area.h"

/*
 * Plays an effect on a whole matrix, whose area must have a preview. At its end the
 * driver gets the text itself, and so keeps it and scrolls it as usual.
 */
typedef void effect_t(struct area *area, const char *line);

/* Exits if no effect has that @name. */
effect_t *find_effect(const char *name);

#endif
