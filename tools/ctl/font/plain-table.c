// SPDX-License-Identifier: GPL-2.0
/*
 * A plain table has equally many bytes for each character, and says nothing about itself. Its
 * length and its blank tell with which character it starts, and a few shapes which way is up.
 */

#include <limits.h>
#include <sys/param.h>

#include "font.h"

#define NARROW		5
#define NUM_DIGITS	10
#define NUM_CAPITALS	26
#define NUM_PRINTABLE	96

#define NO_TABLE	"a plain table must have equally many bytes for each character, best in " \
			"braces of their own, and start with the code 0, the blank, \"0\" or \"A\""
#define MAY_BE_TURNED	"nothing tells which way is up. If the characters lie on their side, " \
			"give --columns"
#define NOT_LIKE_ASCII	"it is read in the order of ASCII, but its glyphs look like other " \
			"characters"
#define MAY_BE_PAGES	"it is read with one byte for each row or column, which is wrong if it " \
			"is a font for an OLED"
#define GUESSED_CODES	"nothing says which characters it has. They are taken for 0 to 9, A to " \
			"Z or both, and any more are left out"

/* The bits of a way. Without any, a byte is a row, and its highest bit is at the left. */
enum { BYTES_REVERSED = 1, BITS_REVERSED = 2, IN_COLUMNS = 4, NUM_WAYS = 8 };

struct table {
	const uint64_t *bytes;
	/* Each of the @count characters has @size bytes, and starts @step after the one before. */
	size_t count, size, step;
	/* The code of the first character, or -1 if nothing tells it. */
	int first;
	/* The capitals come straight after the digits. */
	bool skips_to_capitals;
	unsigned int way;
};

/* Returns a table of that one character. It has no bytes if the character is missing. */
static struct table glyph_of(struct table table, int code)
{
	size_t index = code - table.first;

	if (table.skips_to_capitals && code > '9')
		index = code < 'A' ? table.count : code - 'A' + (size_t)NUM_DIGITS;
	if (index < table.count)
		table.bytes += index * table.step;
	else
		table.size = 0;

	return table;
}

static unsigned int count_pixels(struct table table, int code)
{
	struct table glyph = glyph_of(table, code);
	unsigned int pixels = 0;

	while (glyph.size--)
		pixels += __builtin_popcount(glyph.bytes[glyph.size]);

	return pixels;
}

static bool is_code(const struct table *table)
{
	size_t i;

	for (i = 0; i < table->count; i++)
		if (table->bytes[i * table->step] != table->bytes[0] + i)
			return false;

	return table->count >= NUM_DIGITS;
}

/* Whether that byte of each character is a width or a height, which no edge of pixels is like. */
static bool is_measure(const struct table *table, size_t at)
{
	size_t count = 0, i;

	for (i = 0; i < table->count; i++) {
		if (table->bytes[i * table->step + at] > MODULE)
			return false;

		count += !!table->bytes[i * table->step + at];
	}

	return 2 * count > table->count;
}

/* A code or a measure may stand before the pixels, and a measure after them. */
static void leave_out_other_bytes(struct table *table)
{
	struct table pixels = *table;

	if (is_code(table)) {
		pixels.first = *pixels.bytes++;
		pixels.size--;
	}
	for (; pixels.size && is_measure(&pixels, 0); pixels.size--)
		pixels.bytes++;
	if (pixels.size && is_measure(&pixels, pixels.size - 1))
		pixels.size--;

	/* In a tiny font, all bytes are that small. */
	if (pixels.size)
		*table = pixels;
}

static void find_first_code(struct table *table)
{
	size_t count = table->count;
	bool starts_blank;

	table->first = 0;
	starts_blank = !count_pixels(*table, 0);
	if (count > NUM_PRINTABLE && count != 256 - ' ' && !count_pixels(*table, ' ') &&
	    (count >= SCHAR_MAX || !count_pixels(*table, 1)))
		return;

	if (count > 'Z' - ' ')
		table->first = starts_blank ? ' ' : -1;
	else if (count == NUM_CAPITALS)
		table->first = 'A';
	else if (count == NUM_DIGITS || (count > NUM_DIGITS && !starts_blank))
		table->first = '0';
	else
		table->first = -1;

	/* Fewer than all capitals are none. */
	table->skips_to_capitals = table->first == '0' && count != 'Z' - '0' + 1;
	if (table->skips_to_capitals)
		table->count = NUM_DIGITS + (count < NUM_DIGITS + NUM_CAPITALS ? 0 : NUM_CAPITALS);
}

static struct table cut_into(const struct c_array *array, size_t step)
{
	struct table table = { array->values, array->count / step, step, step, -1 };

	if (array->count % step)
		return table;

	leave_out_other_bytes(&table);
	if (table.first < 0)
		find_first_code(&table);

	return table;
}

static bool is_usual_length(size_t count)
{
	return count == NUM_DIGITS || count == NUM_CAPITALS || count == 95 || count == 96 ||
	       count == 127 || count == 128 || count == 224 || count == 255 || count == 256;
}

/* Returns 0 for a cut that makes no font, and more the more it is like one. */
static unsigned int likeness_of(const struct c_array *array, struct table cut)
{
	bool is_usual = is_usual_length(array->count / cut.step);

	if (cut.first < 0 || (cut.first > ' ' && !is_usual))
		return 0;

	return 1 + 2 * is_usual + !!count_pixels(cut, '!');
}

/* Without braces round each character, this tries the common sizes. Of equals, the first wins. */
static struct table best_cut(const struct c_array *array)
{
	static const size_t steps[] = { MODULE, NARROW, NARROW + 1, NARROW + 2, 0 };
	struct table best = { .first = -1 };
	unsigned int most = 0, i;

	if (array->inner < array->count)
		return cut_into(array, array->inner);

	for (i = 0; steps[i]; i++) {
		struct table cut = cut_into(array, steps[i]);
		unsigned int likeness = likeness_of(array, cut);

		if (likeness > most) {
			most = likeness;
			best = cut;
		}
	}

	return best;
}

bool may_be_plain_table(const struct c_array *array)
{
	return array->count >= NUM_DIGITS * 3;
}

static bool open_table(const struct c_array *array, struct table *table)
{
	if (!may_be_plain_table(array) || c_array_fault(array) || !c_array_has_bytes(array))
		return false;

	*table = best_cut(array);
	return table->size <= MAX_GLYPH_PIXELS && table->first >= 0;
}

bool is_plain_table(const struct c_array *array)
{
	struct table table;

	return open_table(array, &table);
}

static bool is_lit(const struct drawing *drawing, unsigned int x, unsigned int y)
{
	const struct table *glyph = drawing->pixels;
	unsigned int byte = glyph->way & IN_COLUMNS ? x : y;
	unsigned int bit = glyph->way & IN_COLUMNS ? y : MODULE - 1 - x;

	if (glyph->way & BYTES_REVERSED)
		byte = glyph->size - 1 - byte;
	if (glyph->way & BITS_REVERSED)
		bit = MODULE - 1 - bit;

	return glyph->bytes[byte] >> bit & 1;
}

static struct drawing drawing_of(const struct table *glyph)
{
	if (glyph->way & IN_COLUMNS)
		return (struct drawing) { glyph->size, MODULE, 0, 0, is_lit, glyph };

	return (struct drawing) { MODULE, glyph->size, 0, 0, is_lit, glyph };
}

/* Returns how far the pixels of a character lie @leftward and @upward. Each is 1, 0 or -1. */
static int lean_of(struct table table, char code, int leftward, int upward)
{
	int left = MAX_GLYPH_PIXELS, right = 0, top = MAX_GLYPH_PIXELS, bottom = 0;
	int sum_x = 0, sum_y = 0, count = 0, x, y;
	struct table glyph = glyph_of(table, code);
	struct drawing drawing = drawing_of(&glyph);

	for (y = 0; y < (int)drawing.height; y++) {
		for (x = 0; x < (int)drawing.width; x++) {
			if (!is_lit(&drawing, x, y))
				continue;

			left = MIN(left, x);
			right = MAX(right, x);
			top = MIN(top, y);
			bottom = y;
			sum_x += x;
			sum_y += y;
			count++;
		}
	}

	return leftward * (count * (left + right) - 2 * sum_x) +
	       upward * (count * (top + bottom) - 2 * sum_y);
}

static int uprightness_of(struct table table)
{
	return lean_of(table, 'F', 1, 1) + lean_of(table, 'L', 1, -1) + lean_of(table, '3', -1, 0) +
	       lean_of(table, '7', 0, 1);
}

/* Keeps the way that @table has, unless another one is more upright. */
static void stand_upright(struct table *table, bool may_turn)
{
	int best = uprightness_of(*table);
	struct table other = *table;

	for (other.way = 0; other.way < NUM_WAYS; other.way++) {
		int uprightness = uprightness_of(other);

		if (uprightness > best && (may_turn || !((other.way ^ table->way) & IN_COLUMNS))) {
			best = uprightness;
			table->way = other.way;
		}
	}
}

const char *plain_table_read(const struct c_array *array, struct arduino_font *font)
{
	struct table table;
	bool shows_its_way;
	int code;

	if (!open_table(array, &table))
		return c_array_fault(array) ?: NO_TABLE;

	/* One character alone may lean just as much when it lies on its side. */
	shows_its_way = (count_pixels(table, 'F') && count_pixels(table, 'L')) ||
			(count_pixels(table, '3') && count_pixels(table, '7'));
	table.way = font->is_in_columns || table.size <= NARROW ? IN_COLUMNS : 0;
	stand_upright(&table, shows_its_way && !font->is_in_columns);

	if (table.size > MODULE)
		font->doubt = MAY_BE_PAGES;
	else if (shows_its_way && count_pixels(table, 'L') &&
		 2 * count_pixels(table, '.') >= count_pixels(table, 'L'))
		font->doubt = NOT_LIKE_ASCII;
	else if (!shows_its_way && !(table.way & IN_COLUMNS))
		font->doubt = MAY_BE_TURNED;
	else if (table.first > ' ' && table.size == table.step)
		font->doubt = GUESSED_CODES;

	font->frame.bottom = -(int)drawing_of(&table).height;
	font->is_unicode = table.first + table.count > UINT8_MAX + 1;
	for (code = table.first; code < MAX(table.first + (int)table.count, 'Z' + 1); code++) {
		struct table glyph = glyph_of(table, code);
		struct drawing drawing = drawing_of(&glyph);

		if (glyph.size)
			arduino_add_glyph(font, code, &drawing);
	}

	return NULL;
}
