/* SPDX-License-Identifier: GPL-2.0 */
/* Edits a display's text at its cursor, as a terminal does. */
#ifndef MAX7219_EDITOR_H
#define MAX7219_EDITOR_H

#include "command.h"
#include "content.h"

int max7219_edit(struct max7219_content *content, const struct max7219_command *command);

#endif
