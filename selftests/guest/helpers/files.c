// SPDX-License-Identifier: GPL-2.0
/* Helpers for strings, files, processes and random numbers, for programs that run in a guest. */

#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "files.h"

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputs("# ", stderr);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	va_end(args);
	_exit(1);
}

char *text(const char *format, ...)
{
	va_list args;
	char *string;

	va_start(args, format);
	if (vasprintf(&string, format, args) < 0)
		fail("out of memory");
	va_end(args);

	return string;
}

char *repeat(const char *piece, unsigned int count)
{
	char *string = calloc(count * strlen(piece) + 1, 1), *end = string;

	while (count--)
		end = stpcpy(end, piece);

	return string;
}

char *hex(const void *bytes, size_t len)
{
	char *string = calloc(3 * len + 1, 1);
	size_t i;

	for (i = 0; i < len; i++)
		sprintf(string + 3 * i, "%02x ", ((const uint8_t *)bytes)[i]);
	if (len)
		string[3 * len - 1] = '\0';

	return string;
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC, 0600);

	if (fd < 0)
		fail("%s: %m", path);

	return fd;
}

static char *read_fd(int fd, size_t *len)
{
	static char buffer[512 * 1024];
	size_t used = 0;
	ssize_t got;

	while ((got = read(fd, buffer + used, sizeof(buffer) - 1 - used)) > 0)
		used += got;
	if (got < 0)
		fail("read: %m");

	buffer[used] = '\0';
	if (len)
		*len = used;
	return memcpy(malloc(used + 1), buffer, used + 1);
}

char *read_file(const char *path, size_t *len)
{
	int fd = must_open(path, O_RDONLY);
	char *bytes = read_fd(fd, len);

	close(fd);
	return bytes;
}

static char *strip_newline(char *string)
{
	size_t len = strlen(string);

	if (len && string[len - 1] == '\n')
		string[len - 1] = '\0';

	return string;
}

char *read_text(const char *path)
{
	return strip_newline(read_file(path, NULL));
}

int write_fd(int fd, const void *bytes, size_t len)
{
	ssize_t written = write(fd, bytes, len);

	if (written >= 0 && (size_t)written != len)
		fail("wrote %zd of %zu bytes", written, len);

	return written < 0 ? -errno : 0;
}

int write_file(const char *path, const void *bytes, size_t len)
{
	int fd = open(path, O_WRONLY), ret;

	if (fd < 0)
		return -errno;

	ret = write_fd(fd, bytes, len);
	close(fd);
	return ret;
}

int write_text(const char *path, const char *string)
{
	return write_file(path, string, strlen(string));
}

void must_write(const char *path, const char *string)
{
	int ret = write_text(path, string);

	if (ret)
		fail("writing \"%s\" to %s: %s", string, path, strerror(-ret));
}

/* The benchmark calls this between two readings of the clock: work added here is measured. */
void must_write_fd(int fd, const void *bytes, size_t len)
{
	if (write(fd, bytes, len) != (ssize_t)len)
		fail("write: %m");
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

static pid_t fork_child(void)
{
	pid_t pid = fork();

	if (pid < 0)
		fail("fork: %m");
	/* A test that fails must not leave writers behind for the next. */
	if (!pid)
		prctl(PR_SET_PDEATHSIG, SIGKILL);

	return pid;
}

pid_t spawn(int (*body)(int), int argument)
{
	pid_t pid = fork_child();

	if (!pid)
		_exit(body(argument));

	return pid;
}

static int exit_status(int status)
{
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int reap(pid_t pid)
{
	int status;

	if (waitpid(pid, &status, 0) < 0)
		fail("waitpid: %m");

	return exit_status(status);
}

int stop(pid_t pid)
{
	kill(pid, SIGTERM);
	return reap(pid);
}

void freeze(pid_t pid)
{
	siginfo_t change;

	kill(pid, SIGSTOP);
	if (waitid(P_PID, pid, &change, WSTOPPED | WEXITED | WNOWAIT))
		fail("waitid: %m");
}

pid_t start_shell(const char *command)
{
	pid_t pid = fork_child();

	if (!pid) {
		execl("/bin/sh", "sh", "-c", command, NULL);
		fail("sh: %m");
	}

	return pid;
}

char *shell(const char *command, int *status)
{
	FILE *pipe = popen(text("exec 2>&1; %s", command), "r");
	char *output;

	if (!pipe)
		fail("popen: %m");

	output = strip_newline(read_fd(fileno(pipe), NULL));
	*status = exit_status(pclose(pipe));
	return output;
}

unsigned long long monotonic_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

unsigned int random_below(unsigned int limit)
{
	static unsigned short seed[3] = { 7, 2, 19 };

	return nrand48(seed) % limit;
}

void random_fill(uint8_t *bytes, size_t len)
{
	while (len--)
		*bytes++ = random_below(256);
}
