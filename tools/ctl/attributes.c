// SPDX-License-Identifier: GPL-2.0
/* The table of attributes. The driver decides what it takes; these words only explain that. */

#include <stddef.h>

#include "attributes.h"

#define SWITCH "0 or 1"

const struct attribute attributes[] = {
	{ "message", "text of under 4096 bytes, with at most one line for each row" },
	{ "digits", "text that fits the display", .is_unlisted = true },
	{ "enable", SWITCH },
	{ "test", SWITCH },
	{ "intensity", "0 to 15, or one such number for each chip" },
	{ "blink_ms", "0, or 50 to 60000" },
	{ "invert", SWITCH },
	{ "font", "a name from \"max7219ctl font list\" that is no higher than the display" },
	{ "align", "left, center or right" },
	{ "scroll_mode", "loop, bounce or once" },
	{ "scroll_direction", "left or right" },
	{ "scroll_restart", "auto, always or never" },
	{ "scroll_step_ms", "0, or 10 to 60000" },
	{ "scroll_pause_ms", "0 to 60000" },
	{ "scroll_passes" },
	{ "scrolling" },
	{ "fold_dots", SWITCH },
	{ "decode", "a mask from 0 to 0xff, but only 0 with unusual segment_bits" },
	{ "scan_limit", "0 to 7" },
	{ "refresh_ms", "0, or 100 to 3600000" },
	{ "chain_reversed", SWITCH },
	{ "digits_reversed", SWITCH },
	{ "wiring", "fc16, generic, parola, icstation, or a name such as dr0cr0rr1" },
	{ "serpentine", SWITCH },
	{ "rotation", "0 or 180" },
	{ "segment_bits", "the numbers 0 to 7 in any order, while decode is 0" },
	{ "digit_lines", "a different number from 0 to 7 for each digit of a chip" },
	{ "module_order", "the numbers of all chips in any order, counted from 0" },
	{ "module_turns", "a number from 0 to 3 for each chip" },
	{ "type", .is_unlisted = true },
	{ "chips", .is_unlisted = true },
	{ "width", .is_unlisted = true },
	{ "height", .is_unlisted = true },
	{ "num_chars", .is_unlisted = true },
	{ }
};
