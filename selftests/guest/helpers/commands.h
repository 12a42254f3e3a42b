/* SPDX-License-Identifier: GPL-2.0 */
/* Runs command lines in a shell, for the tests of max7219ctl. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include <stdbool.h>

/* Returns what @command prints, on either output. If the command fails, so does the test. */
char *run(const char *command);
/* Returns whether @command exits with @expected_status, and prints @words among its output. */
bool refuses(const char *command, int expected_status, const char *words);

#endif
