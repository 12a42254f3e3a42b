/* SPDX-License-Identifier: GPL-2.0 */
/* Lights patterns on a display, for the user to say where they appear. */
#ifndef SETUP_PATTERN_H
#define SETUP_PATTERN_H

#include "../common/display.h"

#define LEFT_OR_RIGHT	"[l]eft or [r]ight"
#define TOP_OR_BOTTOM	"[t]op or [b]ottom"
#define ANY_EDGE	"[t]op, [b]ottom, [l]eft or [r]ight"

/* Gives the display the settings with which the questions are asked. */
void neutralize(const struct display *display);

/*
 * Lights @module, counted in reading order, and nothing else. Its first digit, or its
 * first row of pixels, gets the byte @first; the rest get @others.
 */
void light_module(const struct display *display, unsigned int module, uint8_t first,
		  uint8_t others);
/* Lights a line of a matrix in that way, and asks at which of the edges @choices it is. */
char ask_edge(const struct display *display, unsigned int module, uint8_t first, uint8_t others,
	      const char *choices);

/* Returns the wiring of a module that has DIG0 and bit 7 at these edges: 't', 'b', 'l' or 'r'. */
const char *wiring_with_edges(char dig0_edge, char bit7_edge);

#endif
