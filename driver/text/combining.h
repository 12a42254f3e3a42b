/* SPDX-License-Identifier: GPL-2.0 */
/* Characters that have no width of their own, such as an accent that follows its letter. */
#ifndef MAX7219_COMBINING_H
#define MAX7219_COMBINING_H

#include <linux/types.h>

bool max7219_is_zero_width(u32 code);
u32 max7219_combine(u32 letter, u32 mark);

#endif
