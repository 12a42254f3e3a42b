/* SPDX-License-Identifier: GPL-2.0 */
/* A name for each display: max7219, max7219-1... or max7219-<label>. */
#ifndef MAX7219_NAME_H
#define MAX7219_NAME_H

struct device;

const char *devm_max7219_name_claim(struct device *dev, const char *label);

#endif
