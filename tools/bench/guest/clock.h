/* SPDX-License-Identifier: GPL-2.0 */
/* The benchmark measures in instructions, which the clock of its guest counts. */
#ifndef CLOCK_H
#define CLOCK_H

#include <stdint.h>

uint64_t instructions(void);

#endif
