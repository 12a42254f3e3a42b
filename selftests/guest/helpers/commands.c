// SPDX-License-Identifier: GPL-2.0
/* Runs a command line, and checks how it ends. */

#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "files.h"

char *run(const char *command)
{
	int status;
	char *output = shell(command, &status);

	if (status)
		fail("%s: status %d: %s", command, status, output);

	return output;
}

bool refuses(const char *command, int expected_status, const char *words)
{
	int status;
	const char *output = shell(command, &status);

	if (status == expected_status && strstr(output, words))
		return true;

	printf("# %s: status %d: %s\n", command, status, output);
	fflush(stdout);
	return false;
}
