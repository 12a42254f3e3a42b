/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The tools keep out of each other's way with locks on a display's file in /dev. The driver
 * knows nothing of them. Each lock_ function takes the name of that file as @device, and
 * returns a value for unlock(). None fails: if the program may not open the file, or
 * if another one keeps the lock for too long, the program goes on without the lock.
 */
#ifndef LOCKS_H
#define LOCKS_H

#include <time.h>

/* Take this around each write of text or of a picture. Many programs can hold it at once. */
int lock_content_to_write(const char *device);
/*
 * Take this to read the content and then replace it, with no other program's write in between.
 * While a program holds it, its own calls of lock_content_to_write() do nothing.
 */
int lock_content_to_look(const char *device);
/* Returns when any program last called lock_content_to_write(). */
struct timespec content_written_at(int lock);

/* One program at a time may change notice_ms for a notice of its own, or count the notices. */
int lock_notices(const char *device);

void unlock(int lock);

#endif
