/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A preview works out how text would look on a display, without touching the display.
 * It runs the driver's own code, so the result is the same. Only the characters that
 * users define cannot be read from the driver, and are blank here.
 */
#ifndef PREVIEW_H
#define PREVIEW_H

#include "../common/display.h"
#include "lines.h"

/* A byte of Windows-1252 can become three of UTF-8. */
#define MAX_PLAIN (3 * MAX_LINE)

struct preview;

struct preview *preview_open(const struct display *display);
/* Opens a preview of a matrix that has the narrow font until preview_update() is called. */
struct preview *preview_open_narrow(const struct display *display);
/* Reads the display's font and its other settings again. */
void preview_update(struct preview *preview);

/* The rows of text that the font has room for, and the bytes of a frame that each takes. */
unsigned int preview_rows(const struct preview *preview);
size_t preview_row_size(const struct preview *preview);

/*
 * Gives @message as the attribute "message" would read back: in UTF-8, without escapes
 * and control characters. Exits if the driver would refuse it.
 */
void preview_plain(struct preview *preview, const char *message, char plain[MAX_PLAIN]);
/* Gives the frame that shows @message before it starts to scroll. */
void preview_frame(struct preview *preview, const char *message, uint8_t frame[MAX_FRAME]);
/* Returns the row whose passes the attribute "scroll_passes" counts. */
int preview_widest_row(struct preview *preview, const char *message);

/* Returns the first character of @line that a matrix shows as the placeholder, or 0. */
uint32_t preview_missing_character(struct preview *preview, const char *line);
/* Returns the width of @line, in digits or in pixels. */
unsigned int preview_width(struct preview *preview, const char *line);
/* Returns how long one pass of @line takes, or 0 if it stands still. */
long long preview_pass_ns(struct preview *preview, const char *line);
/* Whether @new differs from @old only in its numbers, and can replace it without starting over. */
bool preview_is_update(struct preview *preview, const char *old, const char *new);

#endif
