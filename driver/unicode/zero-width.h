/* SPDX-License-Identifier: GPL-2.0 */
/* Characters that have no width of their own, such as an accent that follows its letter. */
#ifndef MAX7219_ZERO_WIDTH_H
#define MAX7219_ZERO_WIDTH_H

#include <linux/types.h>

bool max7219_is_zero_width(u32 code);

#endif
