// SPDX-License-Identifier: GPL-2.0
/* Fuzzes the parser of lines for new_device, and checks what its users count on. */

#include "../../driver/attach/description.h"

static void check_part(const struct max7219_part *part)
{
	const struct max7219_value *value;

	for (value = part->values; value < part->values + part->num_values; value++) {
		const char *c = value->text;

		assert(value == max7219_part_value(part, value->word->name));
		assert(value->word->parts & part->kind);

		if (value->word->kind == MAX7219_VALUE_BYTES)
			assert(value->number && c[value->number - 1] <= U8_MAX);
		while (value->word->kind == MAX7219_VALUE_TEXT && (c == value->text || *c))
			assert(isprint(*c++));
	}
}

static void try_line(const char *start, const u8 *data, size_t size)
{
	struct max7219_description found;
	unsigned int i;
	char *line;

	assert(asprintf(&line, "%s%.*s", start, (int)size, size ? (const char *)data : "") >= 0);
	if (max7219_description_parse(&found, line)) {
		assert(strstr(line, found.bad_word) || strlen(found.bad_word) <= strlen("load"));
		assert(found.problem);
	} else {
		assert(!!found.wiring.controller + !!found.spi + found.is_virtual == 1);
		for (i = 0; i < found.num_parts; i++) {
			assert((found.parts[i].kind == MAX7219_PART_CHAIN) == !i);
			check_part(&found.parts[i]);
		}
	}

	max7219_description_free(&found);
	free(line);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	try_line("", data, size);
	try_line("virtual,", data, size);
	try_line("gpio=a,din=1,clk=2,load=3;zone,", data, size);
	return 0;
}
