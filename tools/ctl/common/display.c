// SPDX-License-Identifier: GPL-2.0
/* Finds a display in /sys/class/misc/, and reads and writes its attributes. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "files.h"
#include "folders.h"
#include "format.h"
#include "locks.h"

#define BASE	"max7219"

bool display_has_name(const char *device, const char *name)
{
	name = base_name(name);

	return !strcmp(device, name) ||
	       (!strncmp(device, BASE "-", sizeof(BASE)) && !strcmp(device + sizeof(BASE), name));
}

const char *display_full_name(const char *name)
{
	name = base_name(name ?: BASE);

	return !strcmp(name, BASE) || !strncmp(name, BASE "-", sizeof(BASE)) ?
	       name : format(BASE "-%s", name);
}

const char *display_find(const char *name)
{
	struct list folders = list_paths(CLASS BASE "*");
	size_t i;

	for (i = 0; i < folders.count; i++) {
		const char *device = base_name(folders.items[i]);

		if (name ? display_has_name(device, name) :
			   folders.count == 1 || !strcmp(device, BASE))
			return device;
	}

	return NULL;
}

static const char *find_device(const char *name)
{
	const char *device = display_find(name);

	if (device)
		return device;

	if (!list_paths(CLASS BASE "*").count)
		errx(1, NO_DISPLAY " \"max7219ctl status\" tells.");
	if (name)
		errx(1, "no display \"%s\": \"max7219ctl status\" lists them", name);

	errx(1, "there are several displays: pick one with -d; \"max7219ctl status\" lists them");
}

void display_open_or_die(struct display *display, const char *name)
{
	display->name = find_device(name);
	display->size.matrix = !strcmp(display_get_or_die(display, "type"), "matrix");
	display->size.width = display_number_or_die(display, "width");
	display->size.height = display_number_or_die(display, "height");
	display->chips = display_number_or_die(display, "chips");
	display->rows = display->size.height / (display->size.matrix ? 8 : 1);
	display->columns = display->chips / display->rows;
	display->digits_per_chip = frame_size(&display->size) / display->chips;
}

void display_need_matrix_or_die(const struct display *display, const char *what)
{
	if (!display->size.matrix)
		errx(1, "%s has digits, and %s needs a matrix: pick one with -d", display->name,
		     what);
}

const char *display_path(const struct display *display, const char *attribute)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), CLASS "%s/%s", display->name, attribute);
	return path;
}

void die_of_display_error(const char *path, int error)
{
	errno = error;
	if (errno == EACCES)
		errx(1, "%s: permission denied: use sudo, or join the group that owns it", path);
	if (errno == ENOENT || errno == ENODEV)
		errx(1, "%s: the display has gone: was it detached, or its driver removed?", path);
	if (errno == EOPNOTSUPP)
		errx(1, NO_MATRIX_TEXT);

	err(1, "%s", path);
}

bool display_has(const struct display *display, const char *attribute)
{
	return !access(display_path(display, attribute), F_OK);
}

size_t display_read_or_die(const struct display *display, const char *attribute, void *bytes,
			   size_t size)
{
	const char *path = display_path(display, attribute);
	int fd = open(path, O_RDONLY);
	ssize_t len;

	if (fd < 0)
		die_of_display_error(path, errno);

	len = read(fd, bytes, size);
	if (len < 0)
		die_of_display_error(path, errno);

	close(fd);
	return len;
}

const char *display_get_or_die(const struct display *display, const char *attribute)
{
	static char value[4096];
	size_t len = display_read_or_die(display, attribute, value, sizeof(value) - 1);

	value[len && value[len - 1] == '\n' ? len - 1 : len] = '\0';
	return value;
}

unsigned int display_number_or_die(const struct display *display, const char *attribute)
{
	return strtoul(display_get_or_die(display, attribute), NULL, 0);
}

struct pollfd display_watch_or_die(const struct display *display, const char *attribute)
{
	const char *path = display_path(display, attribute);
	struct pollfd file = { open(path, O_RDONLY), POLLPRI, 0 };

	if (file.fd < 0)
		die_of_display_error(path, errno);

	return file;
}

unsigned long long display_reread_or_die(const struct display *display, const char *attribute,
					 struct pollfd file)
{
	char value[32] = "";

	if (pread(file.fd, value, sizeof(value) - 1, 0) < 0)
		die_of_display_error(display_path(display, attribute), errno);

	return strtoull(value, NULL, 10);
}

static int write_file(const char *path, const void *bytes, size_t len)
{
	int fd = open(path, O_WRONLY), error;

	if (fd < 0)
		return errno;

	error = write(fd, bytes, len) < 0 ? errno : 0;
	close(fd);
	return error;
}

int display_try_write(const struct display *display, const char *attribute, const void *bytes,
		      size_t len)
{
	int lock, error;

	if (strcmp(attribute, "message") && strcmp(attribute, "digits") &&
	    strcmp(attribute, "frame"))
		return write_file(display_path(display, attribute), bytes, len);

	lock = lock_content_to_write(display->name);
	error = write_file(display_path(display, attribute), bytes, len);
	unlock(lock);

	return error;
}

void display_write_or_die(const struct display *display, const char *attribute, const void *bytes,
			  size_t len)
{
	int error = display_try_write(display, attribute, bytes, len);

	if (error)
		die_of_display_error(display_path(display, attribute), error);
}

int display_try_set(const struct display *display, const char *attribute, const char *value)
{
	/* sysfs ignores a write of zero bytes, so send an empty value as a newline. */
	if (!*value)
		value = "\n";

	return display_try_write(display, attribute, value, strlen(value));
}

void display_set_or_die(const struct display *display, const char *attribute, const char *value)
{
	int error = display_try_set(display, attribute, value);

	if (error)
		die_of_display_error(display_path(display, attribute), error);
}

void display_print_or_die(const struct display *display, const char *text)
{
	int lock = lock_content_to_write(display->name), fd;
	char path[PATH_MAX];
	ssize_t written;

	snprintf(path, sizeof(path), DEVICES "%s", display->name);
	fd = open(path, O_WRONLY);
	if (fd < 0)
		die_of_display_error(path, errno);

	for (; *text; text += written) {
		written = write(fd, text, strlen(text));
		if (written < 0)
			die_of_display_error(path, errno);
	}

	close(fd);
	unlock(lock);
}

unsigned int display_get_list_or_die(const struct display *display, const char *attribute,
				     unsigned int values[MAX_CHIPS])
{
	const char *next = display_has(display, attribute) ?
			   display_get_or_die(display, attribute) : "";
	unsigned int count = 0;
	char *end;

	for (; *next && count < MAX_CHIPS; next = end)
		values[count++] = strtoul(next, &end, 10);

	return count;
}

void display_set_list_or_die(const struct display *display, const char *attribute,
			     const unsigned int *values, unsigned int count)
{
	char list[MAX_CHIPS * sizeof("255")];
	unsigned int i;
	size_t len = 0;

	for (i = 0; i < count; i++)
		len += snprintf(list + len, sizeof(list) - len, "%s%u", i ? " " : "", values[i]);

	display_write_or_die(display, attribute, list, len);
}
