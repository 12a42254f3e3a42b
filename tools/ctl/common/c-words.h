/* SPDX-License-Identifier: GPL-2.0 */
/* Splits C source into words. Of the preprocessor, it knows what files of plain data need. */
#ifndef C_WORDS_H
#define C_WORDS_H

#include <stdbool.h>
#include <stdint.h>

#define C_NAME_SIZE	64
#define C_MAX_DEFINES	512

/* Any other word is one character, and is its own kind. */
enum { C_END, C_NUMBER = 256, C_NAME };

/* To start, set @next to a string, and leave the rest zero. */
struct c_words {
	const char *next;
	/* The last word, cut short if it is long, and its value if it is a number. */
	char word[C_NAME_SIZE];
	uint64_t value;
	/* The last size that was stated, as in "#define logo_width 16" or "// 16x8px". */
	uint64_t width, height;
	bool size_is_from_comment;

	struct c_define {
		char name[C_NAME_SIZE];
		uint64_t value;
	} defines[C_MAX_DEFINES];
	unsigned int num_defines;
};

/* Reads a word, and returns its kind. A name that was defined as a number is that number. */
int c_next_word(struct c_words *words);
/* Upper and lower case count as the same. */
bool name_ends_with(const char *name, const char *end);

#endif
