/* SPDX-License-Identifier: GPL-2.0 */
/* What the bytes written to the device do to a display. */
#ifndef MAX7219_TERMINAL_H
#define MAX7219_TERMINAL_H

#include <linux/types.h>

#include "parser.h"
#include "state.h"

int max7219_terminal_write(struct max7219_state *state, struct max7219_parser *parser,
			   const u8 *bytes, size_t len);
int max7219_terminal_close(struct max7219_state *state, struct max7219_parser *parser);

#endif
