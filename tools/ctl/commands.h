/* SPDX-License-Identifier: GPL-2.0 */
/* The commands that main.c lists. Each is defined in the file that carries it out. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "common/command.h"

extern const struct command text_command, clock_command, image_command, clear_command;
extern const struct command set_command, get_command, status_command, show_command;
extern const struct command font_command, setup_command, notify_command, countdown_command;
extern const struct command page_command, alert_command, attach_command, detach_command;
extern const struct command saved_command, forget_command, restore_command;

#endif
