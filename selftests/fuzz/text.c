// SPDX-License-Identifier: GPL-2.0
/* A stream, written whole and in pieces, must come to the same. The first byte picks how. */

#include "../../driver/message.h"
#include "../../driver/terminal.h"
#include "fuzz.h"

static int write_in_pieces(struct max7219_state *state, const u8 *bytes, size_t len, size_t piece)
{
	struct max7219_parser parser = { };
	size_t done;
	int ret = 0;

	for (done = 0; done < len && !ret; done += piece) {
		ret = max7219_terminal_write(state, &parser, bytes + done, min(piece, len - done));
		if (done < 64)
			fuzz_update(state, 0);
	}

	max7219_terminal_close(state, &parser);
	fuzz_update(state, 0);
	return ret;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct max7219_state *whole, *split;
	char text[2][PAGE_SIZE];
	size_t len;

	if (!size)
		return 0;

	whole = fuzz_display(data[0]);
	split = fuzz_display(data[0]);
	assert(display_write(whole, data + 1, size - 1) ==
	       write_in_pieces(split, data + 1, size - 1, 1 + data[0] / 64));

	len = max7219_message_read(&whole->screen, text[0], PAGE_SIZE);
	assert(len == max7219_message_read(&split->screen, text[1], PAGE_SIZE));
	assert(!memcmp(text[0], text[1], len));
	assert(!memcmp(whole->screen.frame, split->screen.frame, MAX7219_MAX_FRAME));
	assert(!memcmp(&whole->screen.cursor, &split->screen.cursor, sizeof(whole->screen.cursor)));

	fuzz_update(whole, 8);
	display_free(whole);
	display_free(split);
	return 0;
}
