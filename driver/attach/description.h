/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A description is a line for new_device, taken apart. The parser checks the line's form.
 * Whether its values are in range and fit together is checked by board/, as for any node.
 */
#ifndef MAX7219_DESCRIPTION_H
#define MAX7219_DESCRIPTION_H

#include <linux/types.h>

#include "../board/words.h"
#include "../bus/wiring.h"

/**
 * struct max7219_value - a word and what it is set to
 * @word: the word
 * @number: a number; for a switch, 0 if it is off; for bytes, how many there are
 * @text: a text, or the bytes
 */
struct max7219_value {
	const struct max7219_word *word;
	unsigned int number;
	const char *text;
};

/* What stands between two semicolons. No word is among its @values twice. */
struct max7219_part {
	enum max7219_part_kind kind;
	unsigned int num_values;
	struct max7219_value *values;
};

/**
 * struct max7219_description - a chain as a line describes it
 * @wiring: its GPIOs, if it has any
 * @inverted: those are active low
 * @spi: the name of the SPI device, or NULL
 * @is_virtual: the chain has neither
 * @num_parts: at least 1
 * @parts: the chain's own part, and then the others in the order of the line
 * @values: the memory of the values of all parts
 * @text: the memory of all texts
 * @bad_word: after -EINVAL, the word that is wrong. It may have any bytes.
 * @problem: after -EINVAL, the rest of a sentence that starts with that word
 */
struct max7219_description {
	struct max7219_wiring wiring;
	bool inverted;
	const char *spi;
	bool is_virtual;
	unsigned int num_parts;
	struct max7219_part *parts;
	struct max7219_value *values;
	char *text;
	const char *bad_word;
	const char *problem;
};

/* Returns 0, -EINVAL or -ENOMEM. In each case, @description must be freed afterwards. */
int max7219_description_parse(struct max7219_description *description, const char *line);
void max7219_description_free(struct max7219_description *description);

/* Returns NULL if @part does not have the word @name. */
const struct max7219_value *max7219_part_value(const struct max7219_part *part, const char *name);
unsigned int max7219_part_number(const struct max7219_part *part, const char *name,
				 unsigned int fallback);

#endif
