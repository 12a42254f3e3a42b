// SPDX-License-Identifier: GPL-2.0
/* Works out what "frame_shown" would hold. A notice is drawn at its start, and does not scroll. */

#include <string.h>

#include "../common/posts.h"
#include "../text/preview.h"
#include "old-frame.h"

static void decode_code_b(const struct display *display, const uint8_t *led_lines, uint8_t *frame)
{
	static const uint8_t segments[16] = {
		0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70,
		0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0x00,
	};
	unsigned int size = frame_size(&display->size), digits = display->digits_per_chip, i;
	unsigned int decode = display_number_or_die(display, "decode");
	unsigned int lines[MAX_CHIPS] = { }, chips[MAX_CHIPS] = { };
	bool reversed = display_number_or_die(display, "digits_reversed");

	/* The oldest drivers have no tables. */
	if (!display_get_list_or_die(display, "digit_lines", lines))
		for (i = 0; i < digits; i++)
			lines[i] = reversed ? i : digits - 1 - i;
	display_get_list_or_die(display, "module_order", chips);

	/* The driver does not have a line decoded that has a single LED. */
	for (i = 0; i < size; i++)
		if ((decode & ~led_lines[chips[i / digits]]) >> lines[i % digits] & 1)
			frame[i] = (frame[i] & 0x80) | segments[frame[i] & 0xf];
}

static void invert(uint8_t *frame, size_t size)
{
	while (size--)
		frame[size] = ~frame[size];
}

static void draw_notice(const struct display *display, uint8_t frame[MAX_FRAME])
{
	static struct preview *preview;
	char notice[MAX_LINE];

	if (!preview)
		preview = preview_open(display);

	preview_update(preview);
	snprintf(notice, sizeof(notice), "%s", display_get_or_die(display, "notice"));
	preview_frame(preview, notice, frame);
}

void read_frame_of_old_driver(const struct display *display, const uint8_t *led_lines,
			      uint8_t frame[MAX_FRAME])
{
	size_t size = display_read_or_die(display, "frame", frame, MAX_FRAME);
	bool has_notice = posts_cover_or_die(display);

	if (has_notice)
		draw_notice(display, frame);

	if (display_number_or_die(display, "test"))
		memset(frame, 0xff, size);
	else if (!display_number_or_die(display, "enable"))
		memset(frame, 0, size);
	else if (display_has(display, "decode") && !has_notice)
		decode_code_b(display, led_lines, frame);
	else if (display_has(display, "invert") && display_number_or_die(display, "invert"))
		invert(frame, size);
}
