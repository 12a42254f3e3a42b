/* SPDX-License-Identifier: GPL-2.0 */
/* Makes glyphs from pictures. The user names each in a word EMOJI=PICTURE. */
#ifndef ICONS_H
#define ICONS_H

#include "glyphs.h"

/* Whether @word has that form, and is not the name of a file. */
bool names_an_icon(const char *word);
/* Adds the icon to @glyphs, which are placed already, or replaces it. Exits if it cannot. */
void add_icon(const char *word, struct glyphs *glyphs);

#endif
