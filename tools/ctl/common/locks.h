/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Programs that share a display take turns by locking its file in /dev. The driver knows
 * nothing of these locks, and the Python module takes the same ones.
 *
 * Each lock_ function takes the name of that file, such as "max7219-hall", and returns a value
 * to pass to unlock(). None of them fails. If the program may not open the file, or another
 * program holds the lock for too long, it goes on without the lock.
 */
#ifndef LOCKS_H
#define LOCKS_H

#include <time.h>

/* unlock() does nothing for this value. */
#define NO_LOCK -1

/* Hold this while writing text or a picture. It keeps out only lock_content_to_look(). */
int lock_content_to_write(const char *device);
/*
 * Hold this to read what the display shows and then replace it, as "clock --share" does. It
 * keeps other programs from writing in between. The holder itself may still write.
 */
int lock_content_to_look(const char *device);
/* Returns when any program last took the lock to write. */
struct timespec content_written_at(int lock);

/* Hold this while adding a notice and then counting them, so that no other comes in between. */
int lock_notices(const char *device);

void unlock(int lock);

#endif
