/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the arrays of numbers in C source, such as an Arduino sketch. Nothing in it is run. */
#ifndef C_ARRAYS_H
#define C_ARRAYS_H

#include <stddef.h>

#include "c-words.h"

#define C_MAX_SOURCE	(16 << 20)
#define C_MAX_ARRAYS	4096

struct c_array {
	/* The name is empty if the numbers stand alone. The type is all words around the name. */
	char name[C_NAME_SIZE], type[2 * C_NAME_SIZE];
	/* A negative number is here as its two's complement. */
	uint64_t *values;
	size_t count;
	/* How many values the first innermost braces hold, and how many the braces around those. */
	size_t inner, outer;
	/* The last size that the source has stated, or 0. One in a comment is for one array. */
	uint64_t width, height;
	bool size_is_from_comment;
	/* How many values are written as the one digit 0 or 1, and how many in decimal. */
	size_t num_bits, num_decimals;
	/* The first word in it that is not a number, and that was passed over. Usually empty. */
	char stray[C_NAME_SIZE];
	/* The source ends before the array does. */
	bool is_cut_short;
};

struct c_arrays {
	struct c_array *list;
	size_t count;
};

/* This takes any bytes, but no more than the limits above. It exits if memory runs out. */
struct c_arrays c_arrays_read(const void *source, size_t size);
void c_arrays_free(struct c_arrays *arrays);
/* Returns what keeps @array from being read as plain numbers, or NULL. The next call changes it. */
const char *c_array_fault(const struct c_array *array);
/* Returns the last array's fault if the source ends among its numbers, and otherwise NULL. */
const char *c_arrays_cut_short(const struct c_arrays *arrays);

#endif
