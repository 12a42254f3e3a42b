/* SPDX-License-Identifier: GPL-2.0 */
/* What a display of FC-16 matrices shows, as text that a test can compare. */
#ifndef PICTURE_H
#define PICTURE_H

/*
 * Returns the lit pixels as rows of '#' and '.', with a '|' after each row. Dark pixels at
 * the end of a row are left out, and so are dark rows at the bottom.
 */
const char *picture(void);
/* Clears the display, writes @string to it, and returns the picture. */
const char *picture_of(const char *string);

#endif
