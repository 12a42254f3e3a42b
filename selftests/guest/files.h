/* SPDX-License-Identifier: GPL-2.0 */
/* Small things that every kselftest needs. Where one cannot go on, it ends the test. */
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

/* Strings that these return last until the test ends. */
[[gnu::format(printf, 1, 2)]] char *text(const char *format, ...);
char *repeat(const char *piece, unsigned int count);
char *hex(const void *bytes, size_t len);
char *read_file(const char *path, size_t *len);
char *read_text(const char *path);

/* One write(). They return 0 or a negative errno. */
int write_fd(int fd, const void *bytes, size_t len);
int write_file(const char *path, const void *bytes, size_t len);
int write_text(const char *path, const char *string);

void must_write(const char *path, const char *string);
void must_write_fd(int fd, const void *bytes, size_t len);
int must_open(const char *path, int flags);
bool exists(const char *path);

/* Runs @body in a new process, which exits with what it returns. */
pid_t spawn(int (*body)(int), int argument);
/* Its exit status, or 128 plus the signal that ended it. */
int reap(pid_t pid);
int stop(pid_t pid);
pid_t start_shell(const char *command);
/* Gives standard output and error together, without the last newline. */
char *shell(const char *command, int *status);

/* The same numbers in every run. */
unsigned int random_below(unsigned int limit);
void random_fill(uint8_t *bytes, size_t len);

#endif
