/* SPDX-License-Identifier: GPL-2.0 */
/* All of a screen's text at once: the attributes "message" and "digits". */
#ifndef MAX7219_MESSAGE_H
#define MAX7219_MESSAGE_H

#include <linux/types.h>

#include "screen.h"

int max7219_message_write(struct max7219_screen *screen, enum max7219_content content,
			  const char *text, size_t len);
size_t max7219_message_read(const struct max7219_screen *screen, char *buf, size_t size);

#endif
