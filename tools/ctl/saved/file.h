/* SPDX-License-Identifier: GPL-2.0 */
/* Reads and replaces the files below /etc/max7219/. Documentation/saved.md has their format. */
#ifndef SAVED_FILE_H
#define SAVED_FILE_H

#include <stdbool.h>

#include "../common/folders.h"
#include "../common/format.h"

#define SAVED_FOLDER ETC "/max7219"

struct saved_file {
	const char *path;
	/* All of them as they were written, comments too, but without their line ends. */
	struct list lines;
};

/* A file that does not exist has no lines. */
struct saved_file saved_read_or_die(const char *path);
/* Returns a line without its comment and the blanks around it, and so "" if it says nothing. */
char *saved_entry(const struct saved_file *file, size_t index);
/* Replaces what a line says, and keeps its comment. */
void saved_replace_entry(struct saved_file *file, size_t index, const char *entry);
/* Reports what is wrong with a line. */
void saved_complain(const struct saved_file *file, size_t index, const char *problem);

/* Waits for other programs that change the files or attach what is in them, and keeps them out. */
void saved_lock_or_die(void);
/* Checks that this user may change the files, and takes the lock on them. */
void saved_begin_change_or_die(void);
/* Replaces the file in one step, or removes it if it has no lines. */
void saved_write_or_die(const struct saved_file *file);

#endif
