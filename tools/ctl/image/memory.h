/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps an image, however it is made, from taking more memory than a small board can spare. */
#ifndef IMAGE_MEMORY_H
#define IMAGE_MEMORY_H

#define NO_MEMORY "there is not enough memory to decode it. An image may take 300 MiB, " \
		  "if that much is free: scale it down first"

/* From now on, an allocation that would go beyond the limit fails, also within a library. */
void limit_memory(void);

#endif
