// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes what is written to the device. A stream must have the same effect
 * whether it is written whole or in pieces. The first byte of the input picks
 * the display and the size of the pieces, and the rest is the stream.
 */

#include "../../driver/display/stream.h"
#include "fuzz.h"

/* Rendering after every piece of a long stream would slow the fuzzer down too much. */
#define BYTES_WITH_UPDATES 64

static int write_in_pieces(struct max7219_display *display, const u8 *bytes, size_t len,
			   size_t piece)
{
	struct max7219_parser parser = { };
	size_t done;
	int ret = 0;

	for (done = 0; done < len && !ret; done += piece) {
		ret = max7219_stream_write(&display->state, &parser, bytes + done,
					   min(piece, len - done));
		if (done < BYTES_WITH_UPDATES)
			max7219_display_update_and_unlock(display);
	}

	max7219_stream_end(&display->state, &parser);
	max7219_display_update_and_unlock(display);
	return ret;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const struct max7219_content *content[2];
	struct max7219_display *whole, *split;
	char text[2][PAGE_SIZE];
	size_t len;

	if (!size)
		return 0;

	whole = fuzz_display(data[0]);
	split = fuzz_display(data[0]);
	assert(host_display_write(whole, data + 1, size - 1) ==
	       write_in_pieces(split, data + 1, size - 1, 1 + data[0] / 64));

	len = max7219_display_read_message(whole, text[0], PAGE_SIZE);
	assert(len == max7219_display_read_message(split, text[1], PAGE_SIZE));
	assert(!memcmp(text[0], text[1], len));

	content[0] = &whole->state.content;
	content[1] = &split->state.content;
	assert(!memcmp(content[0]->frame, content[1]->frame, sizeof(content[0]->frame)));
	assert(!memcmp(&content[0]->cursor, &content[1]->cursor, sizeof(content[0]->cursor)));

	let_time_pass(whole, 8);
	host_display_free(whole);
	host_display_free(split);
	return 0;
}
