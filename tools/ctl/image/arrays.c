// SPDX-License-Identifier: GPL-2.0
/* An array seldom says how its bits make a picture. This tells it from the array's shape. */

#include <sys/param.h>

#include "image.h"

/* The editor for the Arduino UNO R4 writes 12 x 8 pixels as three numbers, and then their time. */
#define R4_WIDTH	12
#define R4_NUMBERS	3

#define PADDED_SPRITE	7

/* A shorter array is not worth a word. */
#define LEAST_NUMBERS	4
#define MOST_PINS	64

#define NO_PICTURE	"the array \"%s\" has %zu numbers, which make no picture of 8 x 8. For " \
			"another size, give --columns, or put \"// 32x8px\" or the like before it"
#define WRONG_SIZE	"the array \"%s\" does not have one bit for each pixel of its stated size"
#define GUESSED_SIZE	"the array \"%s\" is taken for %zu x %zu pixels. For another size, put " \
			"\"// 32x8px\" or the like before it\n"
#define MAY_BE_PIXELS	"the array \"%s\" has only 0 and 255, and each is taken for eight pixels." \
			" If each is one, put \"// 8x8px\" or the like before it\n"
#define UNLIKE_OTHERS	"the array \"%s\" has %zu numbers, but each picture has %zu"

/* From the most likely picture to the least. */
enum look { LIKE_PICTURE, LIKE_NUMBERS, LIKE_PINS };

struct layout {
	size_t width, height;
	/* How many bits a value has, and how many a row takes, or a piece of a column. */
	size_t bits, row_bits;
	bool lowest_bit_first, has_delay;
	/* The values come module by module, or column by column, and not row by row. */
	bool is_in_modules, is_in_columns;
};

static size_t values_in_image(struct layout layout)
{
	if (layout.is_in_columns)
		return layout.width * howmany(layout.height, layout.row_bits) * layout.row_bits /
		       layout.bits;

	return layout.row_bits * layout.height / layout.bits + layout.has_delay;
}

static unsigned int bits_in_value(const struct c_array *array)
{
	uint64_t all = 0;
	size_t i;

	for (i = 0; i < array->count; i++)
		all |= array->values[i];

	if (all > UINT32_MAX || strstr(array->type, "uint64_t"))
		return 64;
	if (all > UINT16_MAX || strstr(array->type, "uint32_t") || strstr(array->type, "long"))
		return 32;

	return all > UINT8_MAX || strstr(array->type, "uint16_t") ? 16 : 8;
}

/* Whether @array is whole images of that @layout, none of which straddles its inner braces. */
static bool fills(const struct c_array *array, struct layout layout)
{
	return layout.width && layout.width <= MAX_SIDE && layout.height &&
	       layout.height <= MAX_PIXELS / layout.width &&
	       array->count % values_in_image(layout) == 0 &&
	       (array->inner % values_in_image(layout) == 0 || layout.is_in_modules ||
		layout.is_in_columns || array->inner * layout.bits == layout.row_bits);
}

/* A size in a #define may be that of the display, and have nothing to do with the array. */
static bool has_own_size(const struct c_array *array)
{
	return array->size_is_from_comment ||
	       (array->width && name_ends_with(array->name, "_bits"));
}

static bool has_only_bits(const struct c_array *array)
{
	return array->num_bits == array->count && array->count > MODULE;
}

static bool has_only_black_and_white(const struct c_array *array)
{
	return array->num_black_or_white == array->count && array->count > MODULE;
}

static bool has_value_per_pixel(const struct c_array *array)
{
	return has_only_bits(array) ||
	       (has_own_size(array) && array->count == array->width * array->height &&
		has_only_black_and_white(array));
}

/* A higher picture has all columns of its top row of modules first. */
static struct layout in_columns(size_t width, size_t height, size_t bits)
{
	return (struct layout) {
		width, height, bits, bits == 64 ? MODULE : bits, .lowest_bit_first = true,
		.is_in_columns = true
	};
}

static struct layout layout_of_columns(const struct c_array *array, size_t bits)
{
	if (bits == 64)
		return in_columns(MODULE, MODULE, bits);
	if (has_own_size(array))
		return in_columns(array->width, array->height, bits);

	return in_columns(array->count < LEAST_NUMBERS ? 0 : array->inner, bits, bits);
}

static struct layout layout_of_rows(const struct c_array *array, size_t bits)
{
	size_t inner = array->inner, rows = array->outer / inner;
	struct layout stated = {
		array->width, array->height, bits, roundup(array->width, bits),
		name_ends_with(array->name, "_bits")
	};

	if (bits == 64)
		return (struct layout) { MODULE, MODULE, bits, MODULE, .lowest_bit_first = true };

	/* A large number for each pixel is a color. */
	if (bits > MODULE && inner == array->width * array->height)
		return (struct layout) { };
	if (fills(array, stated))
		return stated;
	if (has_own_size(array)) {
		stated.is_in_modules = inner == MODULE && bits == MODULE &&
				       stated.height % MODULE == 0;
		return stated;
	}
	if (bits == 32 && (inner == R4_NUMBERS || inner == R4_NUMBERS + 1))
		return (struct layout) {
			R4_WIDTH, MODULE, bits, R4_WIDTH, .has_delay = inner > R4_NUMBERS
		};

	/* The innermost braces hold a row if they have a number for each pixel, or few numbers. */
	if (bits == 1 ? rows > 1 :
	    inner < MODULE && rows > MODULE / 2 && (inner <= MODULE / 2 || rows % MODULE == 0))
		return (struct layout) { inner * bits, rows, bits, inner * bits };
	if (bits > MODULE)
		return (struct layout) { bits, inner % MODULE ? 0 : inner, bits, bits };

	return (struct layout) { MODULE, MODULE, bits, MODULE };
}

static struct layout guess_layout(const struct reader *reader, const struct c_array *array)
{
	size_t bits = has_value_per_pixel(array) ? 1 : bits_in_value(array);

	if (reader->is_in_columns && bits > 1)
		return layout_of_columns(array, bits);

	return layout_of_rows(array, bits);
}

/* Returns how many bits come before that of a pixel. */
static size_t place_of(struct layout layout, size_t x, size_t y)
{
	if (layout.is_in_columns)
		return (y / layout.row_bits * layout.width + x) * layout.row_bits +
		       y % layout.row_bits;
	if (layout.is_in_modules)
		return (y / MODULE * layout.row_bits + x / MODULE * MODULE + y % MODULE) * MODULE +
		       x % MODULE;

	return y * layout.row_bits + x;
}

static void hand_on_image(struct reader *reader, const uint64_t *values, struct layout layout)
{
	struct color_image image = { layout.width, layout.height, .is_on_paper = true };
	size_t i;

	image.pixels = allocate_pixels(image_area(&image), sizeof(*image.pixels));
	for (i = 0; i < image_area(&image); i++) {
		size_t at = place_of(layout, i % layout.width, i / layout.width);
		size_t bit = layout.lowest_bit_first ? at % layout.bits :
						       layout.bits - 1 - at % layout.bits;

		image.pixels[i] = values[at / layout.bits] >> bit & 1 ? BLACK : WHITE;
	}

	if (layout.has_delay)
		image.delay_ms = MIN(values[R4_NUMBERS], UINT16_MAX);

	threshold_add(reader->threshold, &image, false);
	free(image.pixels);
}

/* The library MaxMatrix has a width and a height, and then a byte for each column, or five. */
static bool is_sprite(const struct c_array *array)
{
	size_t size = array->inner, i;

	for (i = 0; size > 2 && i < array->count; i += size) {
		uint64_t width = array->values[i];

		if (!width || width > UINT8_MAX || array->values[i + 1] != MODULE ||
		    (width != size - 2 && !(size == PADDED_SPRITE && width < size - 2)))
			return false;
	}

	return size > 2 && (size % MODULE || array->num_decimals == 2);
}

static bool is_picture(const struct reader *reader, const struct c_array *array)
{
	return array->count && !c_array_fault(array) &&
	       (is_sprite(array) || fills(array, guess_layout(reader, array)));
}

static void warn_of_guess(struct reader *reader, const struct c_array *array, struct layout layout)
{
	/* So many bytes in a row may be frames, or one wide picture. */
	if (array->inner > MODULE &&
	    (!layout.is_in_columns || layout.width > reader->threshold->width))
		reader_warn(reader, GUESSED_SIZE, array->name, layout.width, layout.height);
	else if (!layout.is_in_columns && has_only_black_and_white(array))
		reader_warn(reader, MAY_BE_PIXELS, array->name);
}

static void hand_on_images(struct reader *reader, const struct c_array *array)
{
	struct layout layout = guess_layout(reader, array);
	size_t i;

	if (is_sprite(array)) {
		for (i = 0; i < array->count; i += array->inner)
			hand_on_image(reader, array->values + i + 2,
				      in_columns(array->values[i], MODULE, MODULE));
		return;
	}

	if (layout.bits == MODULE && !has_own_size(array))
		warn_of_guess(reader, array, layout);

	for (i = 0; i < array->count; i += values_in_image(layout))
		hand_on_image(reader, array->values + i, layout);
}

static bool is_decimal(const struct c_array *array)
{
	return array->num_decimals == array->count && !has_value_per_pixel(array);
}

/* A list of pins has small numbers, and none of them twice. */
static bool may_be_pins(const struct c_array *array)
{
	uint64_t seen = 0;
	size_t i;

	for (i = 0; i < array->count; i++) {
		if (array->values[i] >= MOST_PINS || seen >> array->values[i] & 1)
			return false;

		seen |= 1ULL << array->values[i];
	}

	return true;
}

/* A sketch has other arrays too, such as of pins or of notes. Those are written in decimal. */
static enum look look_of(const struct c_array *array)
{
	if (!is_decimal(array))
		return LIKE_PICTURE;

	return may_be_pins(array) ? LIKE_PINS : LIKE_NUMBERS;
}

static const struct c_array *find_first_picture(const struct reader *reader,
						const struct c_arrays *arrays)
{
	enum look look;
	size_t i;

	for (look = LIKE_PICTURE; look <= LIKE_PINS; look++)
		for (i = 0; i < arrays->count; i++)
			if (look_of(&arrays->list[i]) == look &&
			    is_picture(reader, &arrays->list[i]))
				return &arrays->list[i];

	return NULL;
}

/* The rows of a narrow picture can look like pins, but it has the type of the @first one. */
static bool belongs_with(const struct c_array *array, const struct c_array *first)
{
	if (look_of(array) == LIKE_PINS && look_of(first) == LIKE_NUMBERS)
		return !strcmp(array->type, first->type) && !name_ends_with(array->name, "pins");

	return is_decimal(first) || !is_decimal(array);
}

/* An array that is written as the @first picture is, and has nearly its @size, is damaged. */
static bool check_frame(struct reader *reader, const struct c_array *array,
			const struct c_array *first, size_t size)
{
	if (!array->count || is_picture(reader, array) ||
	    (is_decimal(array) && !(is_decimal(first) && !strcmp(array->type, first->type))))
		return true;
	if (c_array_fault(array) && 2 * array->count >= size)
		return reader_fail(reader, "%s", c_array_fault(array));
	if (has_own_size(array))
		return reader_fail(reader, WRONG_SIZE, array->name);
	if (array->inner >= LEAST_NUMBERS && size >= MODULE && (array->inner + 1) % size <= 2)
		return reader_fail(reader, UNLIKE_OTHERS, array->name, array->inner, size);

	return true;
}

static bool show_pictures(struct reader *reader, const struct c_arrays *arrays,
			  const struct c_array *first)
{
	const struct c_array *array, *end = arrays->list + arrays->count;
	size_t size = is_sprite(first) ? MODULE : values_in_image(guess_layout(reader, first));

	for (array = arrays->list; array < end; array++)
		if (!check_frame(reader, array, first, size))
			return false;

	for (array = arrays->list; array < end; array++) {
		if (is_picture(reader, array) && belongs_with(array, first))
			hand_on_images(reader, array);
		else if (array->count >= LEAST_NUMBERS)
			reader_warn(reader, "not shown: the array \"%s\"\n", array->name);
	}

	return true;
}

static bool say_why_no_picture(struct reader *reader, const struct c_arrays *arrays)
{
	const struct c_array *longest = NULL;
	size_t i;

	for (i = 0; i < arrays->count; i++)
		if (arrays->list[i].count > (longest ? longest->count : 0) &&
		    (*arrays->list[i].name || !*arrays->list[i].stray))
			longest = &arrays->list[i];

	if (!longest)
		return reader_fail(reader, NOT_AN_IMAGE);
	if (c_array_fault(longest))
		return reader_fail(reader, "%s", c_array_fault(longest));
	if (has_own_size(longest))
		return reader_fail(reader, WRONG_SIZE, longest->name);

	return reader_fail(reader, NO_PICTURE, longest->name, longest->count);
}

bool decode_arrays(struct reader *reader, const uint8_t *file, size_t size)
{
	struct c_arrays arrays = c_arrays_read(file, size);
	const struct c_array *first = arrays.fault ? NULL : find_first_picture(reader, &arrays);
	bool is_read;

	if (first)
		is_read = show_pictures(reader, &arrays, first);
	else if (!reader_check_format(reader, file, size))
		is_read = false;
	else if (arrays.fault)
		is_read = reader_fail(reader, "%s", arrays.fault);
	else
		is_read = say_why_no_picture(reader, &arrays);

	c_arrays_free(&arrays);
	return is_read;
}
