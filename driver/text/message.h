/* SPDX-License-Identifier: GPL-2.0 */
/* A message is all the text of a display at once, as the attributes message and digits have it. */
#ifndef MAX7219_MESSAGE_H
#define MAX7219_MESSAGE_H

#include <linux/types.h>

#include "content.h"

int max7219_message_check(struct max7219_content *content, enum max7219_content_kind kind,
			  const char *text, size_t len);
bool max7219_message_is_blank(struct max7219_content *content, const char *text, size_t len);
void max7219_message_put(struct max7219_content *content, enum max7219_content_kind kind,
			 const char *text, size_t len);
int max7219_message_write(struct max7219_content *content, enum max7219_content_kind kind,
			  const char *text, size_t len);
size_t max7219_message_read(const struct max7219_content *content, char *buf, size_t size);

#endif
