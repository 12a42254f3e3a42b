/* SPDX-License-Identifier: GPL-2.0 */
/* The reader for Adafruit GFX's fonts: a GFXfont, or the library's classic table of 5 x 8. */
#ifndef ADAFRUIT_H
#define ADAFRUIT_H

#include "arduino.h"

bool is_adafruit_font(const struct c_array *array);
/* @array is one of @arrays. Returns NULL, or what is wrong. */
const char *adafruit_read(const struct c_arrays *arrays, const struct c_array *array,
			  struct arduino_font *font);

#endif
