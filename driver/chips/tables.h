/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Four tables of a layout say where each segment, digit and module is. Those of a
 * common board follow from a few flags, and a home-made board gives them itself.
 */
#ifndef MAX7219_TABLES_H
#define MAX7219_TABLES_H

#include <linux/types.h>

#include "layout.h"

/* Each stands for the member of struct max7219_layout that has the same name. */
enum max7219_table {
	MAX7219_SEGMENT_BITS,
	MAX7219_DIGIT_LINES,
	MAX7219_MODULE_ORDER,
	MAX7219_MODULE_TURNS,
};

unsigned int max7219_table_length(const struct max7219_layout *layout, enum max7219_table table);
unsigned int max7219_table_get(const struct max7219_layout *layout, enum max7219_table table,
			       u8 *values);
int max7219_table_set(struct max7219_layout *layout, enum max7219_table table, const u8 *values,
		      unsigned int count);
bool max7219_are_usual_segment_bits(const u8 bits[MAX7219_NUM_SEGMENTS]);

/* These fill in one table, or all, as the layout's flags say. */
void max7219_table_from_flags(struct max7219_layout *layout, enum max7219_table table);
void max7219_tables_from_flags(struct max7219_layout *layout);

#endif
