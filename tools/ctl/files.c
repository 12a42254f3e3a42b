// SPDX-License-Identifier: GPL-2.0
/* Reads lines of text, links, and the properties of the device tree. */

#include <arpa/inet.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"

char *base_name(const char *path)
{
	char *slash = strrchr(path, '/');

	return slash ? slash + 1 : (char *)path;
}

const char *link_name(const char *path)
{
	return base_name(realpath(path, NULL) ?: "");
}

/* Returns the first piece of a file that has @text in it. Each piece ends in the byte @end. */
static char *find_piece(const char *path, char end, const char *text, bool at_start)
{
	FILE *file = fopen(path, "re");
	char *piece = NULL;
	bool is_found = false;
	size_t size;

	while (file && !is_found && getdelim(&piece, &size, end, file) > 0) {
		*strchrnul(piece, end) = '\0';
		is_found = at_start ? strstr(piece, text) == piece : !!strstr(piece, text);
	}

	if (file)
		fclose(file);
	if (is_found)
		return piece;

	free(piece);
	return NULL;
}

char *find_line(const char *path, const char *text)
{
	return find_piece(path, '\n', text, false);
}

bool property_has(const char *path, const char *start)
{
	return find_piece(path, '\0', start, true);
}

bool property_cell(const char *path, unsigned int index, unsigned int *value)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	uint32_t cell;
	bool is_read;

	if (fd < 0)
		return false;

	is_read = pread(fd, &cell, sizeof(cell), index * sizeof(cell)) == sizeof(cell);
	close(fd);
	if (is_read)
		*value = ntohl(cell);

	return is_read;
}
