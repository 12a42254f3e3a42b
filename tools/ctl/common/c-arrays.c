// SPDX-License-Identifier: GPL-2.0
/* An array is what stands in braces after "=". A file may also be nothing but a list of numbers. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "c-arrays.h"

#define BITS_IN_BYTE		8
#define LENGTH_OF_64_BITS	strlen("0x0123456789abcdef")

/* Returns @list, which has @count items, with room for one more. */
static void *with_room(void *list, size_t count, size_t size)
{
	if (powerof2(count))
		list = reallocarray(list, count ? 2 * count : 1, size);
	if (!list)
		err(1, "cannot hold the arrays");

	return list;
}

static void add_value(struct c_array *array, const struct c_words *words, bool is_negative)
{
	array->values = with_room(array->values, array->count, sizeof(*array->values));
	array->values[array->count++] = is_negative ? -words->value : words->value;
	array->num_bits += words->value <= 1 && strlen(words->word) == 1;
	array->num_decimals += !strpbrk(words->word, "xXbB") && strlen(words->word) < BITS_IN_BYTE;
}

static void note_stray(struct c_array *array, const struct c_words *words, int kind)
{
	if (*array->stray)
		return;

	if (kind == C_NAME)
		memcpy(array->stray, words->word, C_NAME_SIZE);
	else
		*array->stray = kind;
}

/* Starts at a word of that @kind. If it is a number, the list ends with a ';' or the source. */
static void read_values(struct c_words *words, int kind, struct c_array *array)
{
	unsigned int depth = kind == C_NUMBER, inner_depth = 0;
	bool is_bare = depth;
	int last = C_END;

	for (; kind != C_END && kind != ';'; last = kind, kind = c_next_word(words)) {
		if (kind == C_NUMBER) {
			add_value(array, words, last == '-');
		} else if (kind == '{' || kind == '[') {
			depth++;
		} else if (kind == '}' || kind == ']') {
			if (!inner_depth) {
				inner_depth = depth;
				array->inner = array->count;
			} else if (depth < inner_depth && !array->outer) {
				array->outer = array->count;
			}
			if (!--depth)
				break;
		} else if (kind != ',' && (kind != '-' || last == C_NUMBER)) {
			note_stray(array, words, kind);
		}
	}

	array->is_cut_short = depth && !is_bare;
	array->inner = array->inner ?: array->count;
	array->outer = array->outer ?: array->count;
}

static void take_size(struct c_words *words, struct c_array *array)
{
	array->width = words->width;
	array->height = words->height;
	array->size_is_from_comment = words->size_is_from_comment;
	if (words->size_is_from_comment)
		words->width = 0;
	words->size_is_from_comment = false;
}

/* Python and JSON have their lists in brackets. One number of 64 bits can be a whole image. */
static bool starts_array(const struct c_words *words, int last, int kind)
{
	if (last == C_END)
		return kind == '{' || kind == '[' || kind == C_NUMBER;
	if (last == '=' && kind == C_NUMBER)
		return strlen(words->word) >= LENGTH_OF_64_BITS;

	return (last == '=' && (kind == '{' || kind == '[')) || (last == ']' && kind == '{');
}

/* The name is the last word before any "[". PROGMEM may stand before it or after it. */
static void add_to_declaration(struct c_array *array, const char *word, bool is_after_name)
{
	size_t len = strlen(array->type);

	if (is_after_name || !strcmp(word, "PROGMEM"))
		return;

	snprintf(array->type + len, sizeof(array->type) - len, "%s ", array->name);
	memcpy(array->name, word, C_NAME_SIZE);
}

static void find_arrays(struct c_words *words, struct c_arrays *arrays)
{
	struct c_array array = { };
	bool is_after_name = false;
	int kind, last = C_END;

	for (; (kind = c_next_word(words)) && arrays->count < C_MAX_ARRAYS; last = kind) {
		if (starts_array(words, last, kind)) {
			read_values(words, kind, &array);
			take_size(words, &array);
			arrays->list = with_room(arrays->list, arrays->count, sizeof(array));
			arrays->list[arrays->count++] = array;
			kind = ';';
		}

		if (kind == C_NAME) {
			add_to_declaration(&array, words->word, is_after_name);
		} else if (kind == '[') {
			is_after_name = true;
		} else if (kind == ';' || kind == '{' || kind == '}' || kind == ')') {
			array = (struct c_array) { };
			is_after_name = false;
		}
	}
}

/* A binary file has control characters. So may the two halves of a character in UTF-16. */
static bool is_text(const uint8_t *bytes, size_t size)
{
	if (size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2)))
		return true;

	while (size--)
		if (bytes[size] && bytes[size] < '\t')
			return false;

	return true;
}

/* Without its zeros, a file in UTF-16 has the same words as one in ASCII. */
static char *copy_without_zeros(const char *bytes, size_t size)
{
	char *text = calloc(size + 1, 1), *end = text;
	size_t i;

	if (!text)
		err(1, "cannot hold the arrays");

	for (i = 0; i < size; i++)
		if (bytes[i])
			*end++ = bytes[i];

	return text;
}

struct c_arrays c_arrays_read(const void *source, size_t size)
{
	struct c_arrays arrays = { };
	char *text;

	if (!is_text(source, size))
		return arrays;

	text = copy_without_zeros(source, MIN(size, C_MAX_SOURCE));
	find_arrays(&(struct c_words) { .next = text }, &arrays);
	free(text);
	return arrays;
}

void c_arrays_free(struct c_arrays *arrays)
{
	while (arrays->count)
		free(arrays->list[--arrays->count].values);
	free(arrays->list);
}

const char *c_array_fault(const struct c_array *array)
{
	static char fault[3 * C_NAME_SIZE];

	if (array->is_cut_short)
		snprintf(fault, sizeof(fault), "the array \"%s\" is cut short", array->name);
	else if (*array->stray)
		snprintf(fault, sizeof(fault), "the array \"%s\" has \"%s\", which is not a number",
			 array->name, array->stray);
	else
		return NULL;

	return fault;
}

const char *c_arrays_cut_short(const struct c_arrays *arrays)
{
	const struct c_array *last = arrays->count ? &arrays->list[arrays->count - 1] : NULL;

	if (!last || !last->is_cut_short || !last->count || *last->stray)
		return NULL;

	return c_array_fault(last);
}
