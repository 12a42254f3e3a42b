/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Makes strings and lists of strings. They are never freed, so a command that runs for long, such
 * as the clock, must not make them in its loop. If memory runs out, the program exits.
 */
#ifndef FORMAT_H
#define FORMAT_H

#include <stdbool.h>
#include <stddef.h>

/* An empty list is all zero. */
struct list {
	char **items;
	size_t count;
};

/* Returns the string that printf() would print. */
[[gnu::format(printf, 1, 2)]] char *format(const char *template, ...);
/* Returns @text without the blanks at its start and its end. It shortens @text in place. */
char *trim(char *text);
/* Returns the NAME of a @word NAME=VALUE, or all of a @word that has no '='. */
char *before_equals(const char *word);

void list_insert(struct list *list, size_t index, char *item);
void list_add(struct list *list, char *item);
void list_add_all(struct list *list, const struct list *more);
void list_remove(struct list *list, size_t index);
bool list_has(const struct list *list, const char *item);
char *list_join(const struct list *list, const char *separator);
/* Returns the paths that match @pattern, sorted so that gpiochip2 comes before gpiochip10. */
struct list list_paths(const char *pattern);

#endif
