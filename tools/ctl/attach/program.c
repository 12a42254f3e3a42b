// SPDX-License-Identifier: GPL-2.0
/* Finds a program wherever it is: udev gives no PATH, and a user's may lack the folder sbin. */

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../common/format.h"
#include "program.h"

void run_system_program(char * const *argv)
{
	static const char * const folders[] = { "", "/sbin/", "/usr/sbin/", NULL };
	const char * const *folder;
	pid_t pid;

	for (folder = folders; *folder; folder++) {
		if (!posix_spawnp(&pid, format("%s%s", *folder, argv[0]), NULL, NULL, argv,
				  environ)) {
			waitpid(pid, NULL, 0);
			return;
		}
	}
}
