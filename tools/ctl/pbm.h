/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a stream of PBM images, plain or raw. */
#ifndef PBM_H
#define PBM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* @pixels has one byte for each pixel, row by row; 1 is black. */
struct pbm {
	unsigned int width, height;
	uint8_t *pixels;
	char error[128];
};

enum pbm_result { PBM_IMAGE, PBM_END, PBM_BAD, PBM_TOO_LARGE };

/* Zero @image before the first call. It can be reused for the next; free its pixels at the end. */
enum pbm_result pbm_read(FILE *in, struct pbm *image, unsigned int max_width,
			 unsigned int max_height);

#endif
