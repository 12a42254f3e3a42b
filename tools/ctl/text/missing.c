// SPDX-License-Identifier: GPL-2.0
/* Asks a preview for a character that has no glyph. Only a matrix can be given another font. */

#include <ctype.h>
#include <err.h>

#include "missing.h"
#include "preview.h"

static bool is_all_ascii(const char *line)
{
	while (*line && isascii(*line))
		line++;

	return !*line;
}

void warn_of_missing_characters(const struct display *display, const char *line)
{
	static struct preview *preview;
	static bool has_warned;
	uint32_t code;

	if (has_warned || !display->size.matrix || is_all_ascii(line))
		return;

	if (!preview)
		preview = preview_open(display);
	preview_update(preview);

	code = preview_missing_character(preview, line);
	has_warned = code;
	if (code)
		warnx("the font lacks some characters, such as U+%04X; %s", code,
		      "\"max7219ctl font add\" installs another");
}
