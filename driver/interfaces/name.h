/* SPDX-License-Identifier: GPL-2.0 */
/* Names a display max7219-LABEL, or without a label max7219, max7219-1 and so on. */
#ifndef MAX7219_NAME_H
#define MAX7219_NAME_H

struct max7219_properties;

const char *devm_max7219_name_claim(const struct max7219_properties *display);

#endif
