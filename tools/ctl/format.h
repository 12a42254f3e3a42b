/* SPDX-License-Identifier: GPL-2.0 */
/* Strings and lists of strings. The tool runs for a moment only, so they are never freed. */
#ifndef FORMAT_H
#define FORMAT_H

#include <stddef.h>

/* An empty list is all zero. */
struct list {
	char **items;
	size_t count;
};

[[gnu::format(printf, 1, 2)]] char *format(const char *template, ...);
/* Cuts the blanks off the end of @text, and returns where it starts without those before it. */
char *trim(char *text);
/* Returns the NAME of a @word NAME=VALUE, or all of a @word that has no '='. */
char *before_equals(const char *word);

void list_insert(struct list *list, size_t index, char *item);
void list_add(struct list *list, char *item);
void list_add_all(struct list *list, const struct list *more);
void list_remove(struct list *list, size_t index);
char *list_join(const struct list *list, const char *separator);
/* Returns the paths that match @pattern, with numbers in their order of size. */
struct list list_paths(const char *pattern);

#endif
