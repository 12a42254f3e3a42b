/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the pins or the SPI device that a user has named, and names them as the driver does. */
#ifndef ATTACH_CONNECTION_H
#define ATTACH_CONNECTION_H

#include <stdbool.h>

#include "../common/format.h"

/* A string that is returned here says what is wrong, and NULL means that nothing is. */

/* Whether the @words say what the chain is connected to. This looks at no hardware. */
const char *connection_check_words(const struct list *words);
const char *connection_check_saved_words(const struct list *words);
/*
 * Rewrites the words for the connection, and puts them first. If the controller or
 * the SPI device is not there, so that it may yet appear, this sets @is_absent.
 */
const char *connection_resolve(struct list *words, bool *is_absent);
/* After that, this says who holds a pin, if anyone does. */
const char *connection_check_free(const struct list *words);

/* Whether two chains, with their words resolved, would use the same pin or SPI device. */
bool connections_clash(const struct list *a, const struct list *b);

#endif
