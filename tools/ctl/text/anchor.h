/* SPDX-License-Identifier: GPL-2.0 */
/* The option --pin, which the commands "text" and "notify" share. */
#ifndef ANCHOR_H
#define ANCHOR_H

#define ANCHOR_HELP "keep that at the left while the rest scrolls"

/* Returns what must go before each line for @text, the option's argument, or "" for NULL. */
const char *parse_anchor_or_die(const char *text);

#endif
