// SPDX-License-Identifier: GPL-2.0
/* Checks and stores the tables of a layout, and works them out from its flags. */

#include <linux/errno.h>
#include <linux/string.h>

#include "tables.h"

/* The datasheet has the segments A to G on the bits 6 down to 0, and the point on bit 7. */
static const u8 usual_segment_bits[MAX7219_NUM_SEGMENTS] = { 6, 5, 4, 3, 2, 1, 0, 7 };

bool max7219_are_usual_segment_bits(const u8 bits[MAX7219_NUM_SEGMENTS])
{
	return !memcmp(bits, usual_segment_bits, sizeof(usual_segment_bits));
}

unsigned int max7219_table_length(const struct max7219_layout *layout, enum max7219_table table)
{
	if (table == MAX7219_SEGMENT_BITS)
		return MAX7219_NUM_SEGMENTS;

	return table == MAX7219_DIGIT_LINES ? layout->digits : layout->chips;
}

static size_t offset_of(enum max7219_table table)
{
	static const size_t offsets[] = {
		[MAX7219_SEGMENT_BITS] = offsetof(struct max7219_layout, segment_bits),
		[MAX7219_DIGIT_LINES] = offsetof(struct max7219_layout, digit_lines),
		[MAX7219_MODULE_ORDER] = offsetof(struct max7219_layout, module_order),
		[MAX7219_MODULE_TURNS] = offsetof(struct max7219_layout, module_turns),
	};

	return offsets[table];
}

/* Copies a table to @values, and returns its length. */
unsigned int max7219_table_get(const struct max7219_layout *layout, enum max7219_table table,
			       u8 *values)
{
	unsigned int length = max7219_table_length(layout, table);

	memcpy(values, (const u8 *)layout + offset_of(table), length);
	return length;
}

static bool is_valid(const struct max7219_layout *layout, enum max7219_table table,
		     const u8 *values, unsigned int count)
{
	const unsigned int limits[] = {
		[MAX7219_SEGMENT_BITS] = MAX7219_NUM_SEGMENTS,
		[MAX7219_DIGIT_LINES] = MAX7219_NUM_DIGS,
		[MAX7219_MODULE_ORDER] = layout->chips,
		[MAX7219_MODULE_TURNS] = MAX7219_FULL_TURN,
	};
	bool may_repeat = table == MAX7219_MODULE_TURNS;
	unsigned int i;

	if (count != max7219_table_length(layout, table))
		return false;

	for (i = 0; i < count; i++)
		if (values[i] >= limits[table] || (!may_repeat && memchr(values, values[i], i)))
			return false;

	return true;
}

/* Returns -EINVAL, and changes nothing, unless the @count @values are a possible table. */
int max7219_table_set(struct max7219_layout *layout, enum max7219_table table, const u8 *values,
		      unsigned int count)
{
	u8 *entries = (u8 *)layout + offset_of(table);

	if (!is_valid(layout, table, values, count))
		return -EINVAL;
	if (!memcmp(entries, values, count))
		return 0;

	memcpy(entries, values, count);

	/* The flags that the old table followed from say nothing about this one. */
	if (table == MAX7219_DIGIT_LINES) {
		layout->digits_reversed = false;
	} else if (table == MAX7219_MODULE_ORDER) {
		layout->chain_reversed = false;
		layout->serpentine = false;
	}

	layout->segments_moved = !max7219_are_usual_segment_bits(layout->segment_bits);
	return 0;
}

static bool is_upside_down(const struct max7219_layout *layout, unsigned int module)
{
	unsigned int row = module / (layout->chips / layout->rows);

	return layout->serpentine && row % 2;
}

static unsigned int chip_by_flags(const struct max7219_layout *layout, unsigned int module)
{
	unsigned int per_row = layout->chips / layout->rows, from_left = module % per_row;
	bool starts_on_left = layout->chain_reversed != is_upside_down(layout, module);

	return module - from_left + (starts_on_left ? from_left : per_row - 1 - from_left);
}

void max7219_table_from_flags(struct max7219_layout *layout, enum max7219_table table)
{
	unsigned int length = max7219_table_length(layout, table), i;

	for (i = 0; i < length; i++) {
		switch (table) {
		case MAX7219_SEGMENT_BITS:
			layout->segment_bits[i] = usual_segment_bits[i];
			layout->segments_moved = false;
			break;
		case MAX7219_DIGIT_LINES:
			layout->digit_lines[i] = layout->digits_reversed ? i : length - 1 - i;
			break;
		case MAX7219_MODULE_ORDER:
			layout->module_order[i] = chip_by_flags(layout, i);
			break;
		case MAX7219_MODULE_TURNS:
			layout->module_turns[i] = is_upside_down(layout, i) ? MAX7219_HALF_TURN : 0;
			break;
		}
	}
}

void max7219_tables_from_flags(struct max7219_layout *layout)
{
	max7219_table_from_flags(layout, MAX7219_SEGMENT_BITS);
	max7219_table_from_flags(layout, MAX7219_DIGIT_LINES);
	max7219_table_from_flags(layout, MAX7219_MODULE_ORDER);
	max7219_table_from_flags(layout, MAX7219_MODULE_TURNS);
}
