/* SPDX-License-Identifier: GPL-2.0 */
/* A sheet on which text is drawn by the driver's own code, from the top down. */
#ifndef SHEET_H
#define SHEET_H

/* The width of the widest display that fits on the sheet, in pixels of the display. */
#define SHEET_LEDS 200

struct sheet_sign {
	const char *font, *text;
};

void sheet_heading(const char *text);
/* Draws a matrix display of that many modules, which shows @text in the built-in @font. */
void sheet_matrix(unsigned int columns, unsigned int rows, const char *font, const char *text);
/* Draws displays of four modules side by side. The list ends with one that has no text. */
void sheet_signs(const struct sheet_sign *signs);
/* Draws a 7-segment digit for each character of @text, with the character above it. */
void sheet_digits(const char *text);

/* Writes the sheet to standard output, as a PPM. */
void sheet_print(void);

#endif
