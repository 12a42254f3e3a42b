// SPDX-License-Identifier: GPL-2.0
/*
 * After a byte that picks the display, records of: which attribute, a length and
 * the value. A value that is refused must change nothing.
 */

#include "../../driver/attributes.h"
#include "fuzz.h"

static void store(struct max7219_state *state, const struct max7219_attribute *attribute,
		  const u8 *value, size_t len)
{
	static struct max7219_state before;
	char *buf = memcpy(calloc(len + 1, 1), value, len), shown[2][PAGE_SIZE];
	int shown_len = attribute->show(state, shown[0]);

	assert(shown_len > 0 && shown_len < PAGE_SIZE);
	memcpy(&before, state, sizeof(before));

	if (attribute->store && attribute->store(state, buf, len)) {
		memcpy(&before.screen.draft, &state->screen.draft, sizeof(before.screen.draft));
		assert(!memcmp(&before, state, sizeof(before)));
		assert(attribute->show(state, shown[1]) == shown_len);
		assert(!memcmp(shown[0], shown[1], shown_len));
	}

	free(buf);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct max7219_state *state;
	size_t at, len;

	if (!size)
		return 0;

	state = fuzz_display(data[0]);
	for (at = 3; at <= size; at += len + 2) {
		unsigned int which = data[at - 2] % (MAX7219_NUM_ATTRIBUTES + 1);

		len = min_t(size_t, data[at - 1], size - at);
		if (which == MAX7219_NUM_ATTRIBUTES)
			display_write(state, data + at, len);
		else if (max7219_attribute_applies(&max7219_attributes[which],
						   &state->screen.layout))
			store(state, &max7219_attributes[which], data + at, len);

		fuzz_update(state, data[at - 2] / 32);
	}

	display_free(state);
	return 0;
}
