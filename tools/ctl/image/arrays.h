/* SPDX-License-Identifier: GPL-2.0 */
/* The reader for images that are C source: XBM, and what editors for LEDs export. */
#ifndef ARRAYS_H
#define ARRAYS_H

#include "reader.h"

/* This is the last resort, so it takes any bytes, and says what they are if it cannot show them. */
bool decode_arrays(struct reader *reader, const uint8_t *file, size_t size);

#endif
