/* SPDX-License-Identifier: GPL-2.0 */
/* Lets a program that writes all the time give way to what other programs write. */
#ifndef SHARE_H
#define SHARE_H

#include "area.h"

/*
 * If another program has written to @area, this waits until that has had its time, and
 * so has whatever follows it. Returns whether it has waited. The area needs a preview.
 *
 * From the first call on, SIGTERM ends the program only in here. That first erases the
 * program's own text, which would be out of date, but leaves another program's alone.
 */
bool give_way(struct area *area);

#endif
