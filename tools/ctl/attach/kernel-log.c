// SPDX-License-Identifier: GPL-2.0
/* Each read of /dev/kmsg gives one record: some numbers, a semicolon, and the message. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "kernel-log.h"

#define LONGEST_RECORD 8192

int kernel_log_open(int whence)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	lseek(log, 0, whence);
	return log;
}

struct list kernel_log_read(int log)
{
	char record[LONGEST_RECORD];
	struct list messages = { };
	ssize_t len;

	/* EPIPE says that some records have been overwritten, and then the reading goes on. */
	while ((len = read(log, record, sizeof(record) - 1)) > 0 || (len && errno == EPIPE)) {
		const char *message = len > 0 ? memchr(record, ';', len) : NULL;

		if (!message++)
			continue;

		record[len] = '\0';
		list_add(&messages, format("%.*s", (int)strcspn(message, "\n"), message));
	}

	close(log);
	return messages;
}

/* A complaint reads "max7219 DEVICE: error -EBUSY: CAUSE", or "max7219: new_device: CAUSE". */
const char *last_complaint(const struct list *messages, const char *device)
{
	const char *start = *device ? format("max7219 %s", device) : "max7219";
	size_t i;

	for (i = messages->count; i--;) {
		const char *message = messages->items[i];
		const char *kind = strstr(message, ": new_device: ") ?:
				   strstr(message, ": error -");

		if (!strncmp(message, start, strlen(start)) && kind && strchr(kind + 1, ':'))
			return strchr(kind + 1, ':') + strlen(": ");
	}

	return NULL;
}
