/* SPDX-License-Identifier: GPL-2.0 */
/* Makes the kernel's allocations fail on purpose. This needs the debug kernel. */
#ifndef ALLOCATIONS_H
#define ALLOCATIONS_H

#include <stdbool.h>

void make_allocations_fail_quietly(void);
/* Returns whether @action got as far as its @nth allocation, which then failed. */
bool with_failing_allocation(unsigned int nth, int (*action)(void), int *result);

#endif
