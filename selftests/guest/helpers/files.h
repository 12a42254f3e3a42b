/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Helpers that the kselftests and the benchmark share. One that cannot do its job, and
 * has no way to return an error, prints a message and ends the program.
 */
#ifndef FILES_H
#define FILES_H

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* The benchmark is built without the kernel's source, and so without kselftest.h. */
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#endif

[[gnu::format(printf, 1, 2)]] _Noreturn void fail(const char *format, ...);

/* The strings that these return are never freed, so they are valid until the program ends. */
[[gnu::format(printf, 1, 2)]] char *text(const char *format, ...);
char *repeat(const char *piece, unsigned int count);
char *hex(const void *bytes, size_t len);
char *read_file(const char *path, size_t *len);
char *read_text(const char *path);

/* Each makes a single write(), and returns 0 or a negative errno. */
int write_fd(int fd, const void *bytes, size_t len);
int write_file(const char *path, const void *bytes, size_t len);
int write_text(const char *path, const char *string);

void must_write(const char *path, const char *string);
void must_write_fd(int fd, const void *bytes, size_t len);
int must_open(const char *path, int flags);
bool exists(const char *path);

/* Runs @body in a new process, which exits with what it returns. */
pid_t spawn(int (*body)(int), int argument);
/* Waits for the process. Returns its exit status, or 128 plus the signal that ended it. */
int reap(pid_t pid);
/* Sends the process SIGTERM, and returns what reap() does. */
int stop(pid_t pid);
/* Sends SIGSTOP, and returns when the child has stopped or ended. SIGCONT lets it go on. */
void freeze(pid_t pid);
pid_t start_shell(const char *command);
/* Runs @command, and returns its standard output and error together, without the last newline. */
char *shell(const char *command, int *status);

/* The clock by which the simulator records its latches. */
unsigned long long monotonic_ns(void);

/* The seed is fixed, so these give the same numbers in every run. */
unsigned int random_below(unsigned int limit);
void random_fill(uint8_t *bytes, size_t len);

#endif
