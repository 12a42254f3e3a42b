// SPDX-License-Identifier: GPL-2.0
/*
 * A table has a header, unless it is of the oldest version. Then each character has its width, and
 * that many columns. A font for two rows of modules is either two tables, whose names end in
 * "Lower" and "Upper", or one that has the upper half of each character 128 codes further on.
 */

#include <ctype.h>
#include <sys/param.h>

#include "font.h"

#define HALF_OF_CODES	128
#define BOTTOM_ROW	0x80

#define MAY_BE_HALVES	"its codes above 127 may be letters, or the upper halves of the others." \
			" If it looks wrong, choose with --size 8 or --size 16"

/* Eight rows of a glyph. Each of the @bytes is a column, with its top pixel in bit 0. */
struct columns {
	const uint64_t *bytes;
	unsigned int count;
};

/* The characters of a table that are still to be read. */
struct table {
	const uint64_t *next, *end;
	uint64_t number, last;
};

static bool has_more(const struct table *table)
{
	return table->number <= table->last && table->next < table->end &&
	       *table->next <= UINT8_MAX && *table->next < (size_t)(table->end - table->next);
}

/* Other libraries have such a table too, but start it with the blank and end it with ASCII. */
static bool starts_with_the_blank(struct table table)
{
	size_t i;

	for (i = 0; has_more(&table) && i < *table.next; i++)
		if (table.next[1 + i])
			return false;

	for (; i && has_more(&table); table.number++)
		table.next += 1 + *table.next;

	return i && table.number <= HALF_OF_CODES - ' ';
}

static struct table open_table(const struct c_array *array)
{
	const uint64_t *bytes = array->values, *end = bytes + array->count;
	struct table table = { bytes, end, 0, UINT8_MAX };

	if (array->count > 5 && bytes[0] == 'F' && bytes[1] == 1)
		return (struct table) { bytes + 5, end, bytes[2], bytes[3] };
	if (array->count > 7 && bytes[0] == 'F' && bytes[1] == 2)
		return (struct table) {
			bytes + 7, end, bytes[2] << 8 | bytes[3], bytes[4] << 8 | bytes[5]
		};

	if (!strstr(array->type, "fontType_t") && starts_with_the_blank(table))
		table.number = ' ';

	return table;
}

/* Passes over all characters up to @number. Returns its columns, or none if it is missing. */
static struct columns take(struct table *table, uint64_t number)
{
	struct columns columns = { };

	for (; has_more(table) && table->number <= number; table->next += 1 + *table->next)
		if (table->number++ == number)
			columns = (struct columns) { table->next + 1, *table->next };

	return columns;
}

/* Returns the table that is called as @array is, but ends in @other instead of @own. */
static const struct c_array *other_half(const struct c_arrays *arrays, const struct c_array *array,
					const char *own, const char *other)
{
	size_t len = strlen(array->name), i;

	for (i = 0; name_ends_with(array->name, own) && i < arrays->count; i++) {
		const struct c_array *half = &arrays->list[i];

		if (strlen(half->name) == len && name_ends_with(half->name, other) &&
		    !strncmp(half->name, array->name, len - strlen(own)) && half->count)
			return half;
	}

	return NULL;
}

/* Old sketches declare a table as plain bytes. It shows itself by ending with a character. */
bool is_md_font(const struct c_arrays *arrays, const struct c_array *array)
{
	struct table table;

	if (!array->count || other_half(arrays, array, "upper", "lower"))
		return false;

	table = open_table(array);
	if (table.next != array->values || strstr(array->type, "fontType_t"))
		return true;

	/* In an image, the zeros would pass for characters without columns. */
	if (!take(&table, '0').count || !take(&table, '9').count)
		return false;

	take(&table, UINT8_MAX);
	return table.next == table.end;
}

static bool reaches(struct columns columns, uint8_t rows)
{
	while (columns.count--)
		if (columns.bytes[columns.count] & rows)
			return true;

	return false;
}

/* An upper half is as wide as its lower half, and reaches down to it. Accented letters do not. */
static bool may_have_upper_halves(struct table lower)
{
	unsigned int count = 0, halves = 0, code;
	struct table upper = lower;

	for (code = '0'; code <= 'z'; code++) {
		struct columns low = take(&lower, code), high = take(&upper, code + HALF_OF_CODES);

		if (isalnum(code) && low.count) {
			count++;
			halves += high.count == low.count && reaches(high, BOTTOM_ROW);
		}
	}

	return 4 * halves > 3 * count;
}

/* In a font of fixed width, letters can pass that test too. But these have no upper half. */
static bool has_nothing_above_low_marks(struct table upper)
{
	const char *mark;

	for (mark = ",._"; *mark; mark++)
		if (reaches(take(&upper, *mark + HALF_OF_CODES), UINT8_MAX))
			return false;

	return true;
}

/* Whether @table has the upper half of each character 128 codes further on. */
static bool has_upper_halves(struct table table, struct arduino_font *font)
{
	if (table.last > UINT8_MAX)
		return false;
	if (font->height)
		return font->height == 2 * MODULE && table.last >= HALF_OF_CODES;
	if (!may_have_upper_halves(table))
		return false;

	font->doubt = MAY_BE_HALVES;
	return has_nothing_above_low_marks(table);
}

static bool is_lit(const struct drawing *drawing, unsigned int x, unsigned int y)
{
	const struct columns *half = (const struct columns *)drawing->pixels + y / MODULE;

	return x < half->count && half->bytes[x] >> y % MODULE & 1;
}

/* Adds a glyph that hangs from the line. @lower is empty in a font for one row of modules. */
static void add_columns(struct arduino_font *font, uint64_t number, struct columns upper,
			struct columns lower)
{
	const struct columns halves[] = { upper, lower };

	arduino_add_glyph(font, number, &(struct drawing) {
		MAX(upper.count, lower.count), 2 * MODULE, 0, 0, is_lit, halves
	});
}

const char *md_table_read(const struct c_arrays *arrays, const struct c_array *array,
			  struct arduino_font *font)
{
	const struct c_array *upper_array = other_half(arrays, array, "lower", "upper");
	struct table table = open_table(array), upper = open_table(upper_array ?: array);
	unsigned int shift = !upper_array && has_upper_halves(table, font) ? HALF_OF_CODES : 0;
	const char *fault = c_array_fault(array) ?: c_array_fault(upper_array ?: array);
	bool is_double = upper_array || shift;

	if (fault)
		return fault;

	font->frame.bottom = is_double ? -2 * MODULE : -MODULE;
	font->is_unicode = table.last > UINT8_MAX;
	while (has_more(&table) && (!shift || table.number < shift)) {
		uint64_t number = table.number;
		struct columns columns = take(&table, number);

		if (is_double)
			add_columns(font, number, take(&upper, number + shift), columns);
		else
			add_columns(font, number, columns, (struct columns) { });
	}

	if (!shift && table.number <= table.last && table.next < table.end)
		return "a character has fewer columns than its width says";

	return NULL;
}
