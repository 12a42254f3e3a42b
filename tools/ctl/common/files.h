/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the small files and the links in /sys and /proc. A file that is missing is no error. */
#ifndef FILES_H
#define FILES_H

#include <stdbool.h>
#include <stddef.h>

/* Returns what follows the last slash. Of the C libraries, only glibc has such a basename(). */
char *base_name(const char *path);
/* Returns the last part of the path that the link @path leads to, or "". */
const char *link_name(const char *path);

/* Returns how many @bytes it has read. */
size_t read_file(const char *path, void *bytes, size_t size);
/* Returns the first line that has @text in it, without its end, or NULL. "" is in every line. */
char *find_line(const char *path, const char *text);

/* Whether any of the strings in a device-tree property starts with @start. */
bool property_has(const char *path, const char *start);
/* Reads the number at @index of a device-tree property. Returns false if there is none. */
bool property_cell(const char *path, unsigned int index, unsigned int *value);

#endif
