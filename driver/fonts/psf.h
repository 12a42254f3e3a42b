/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reads a font file in version 2 of PSF, the format of the Linux console's fonts.
 * The reader allocates nothing. The caller has the file checked, asks how much
 * memory the font needs, and has it loaded there. The file is then no longer needed.
 */
#ifndef MAX7219_PSF_H
#define MAX7219_PSF_H

#include <linux/types.h>

#include "shape.h"

#define MAX7219_PSF_MAX_SIZE	(8 << 20)
#define MAX7219_PSF_MAX_GLYPHS	65536
#define MAX7219_PSF_MAX_PIXELS	32	/* in width, and in height */

/* Characters are looked up in blocks: the characters in a block, and the blocks in Unicode. */
#define MAX7219_PSF_BLOCK	64
#define MAX7219_PSF_MAX_BLOCKS	(0x110000 / MAX7219_PSF_BLOCK)

struct max7219_psf_page;

/**
 * struct max7219_psf_file - what max7219_psf_check() has found out about a file
 * @width: of every glyph, in pixels
 * @height: of every glyph, in pixels
 * @num_glyphs: how many glyphs there are
 * @bitmaps: where they start in the file
 * @table: where they end, and the table of their characters starts
 * @end: where the file ends
 * @num_blocks: 1 + the highest block that has a character with a glyph
 * @num_pages: how many blocks have such a character
 * @used_blocks: a bit for each of those
 */
struct max7219_psf_file {
	unsigned int width, height, num_glyphs;
	const u8 *bitmaps, *table, *end;
	unsigned int num_blocks, num_pages;
	u32 used_blocks[MAX7219_PSF_MAX_BLOCKS / 32];
};

/**
 * struct max7219_psf_metrics - what a PSF file does not state, but its glyphs show
 * @digit_columns: the columns in which any of the ten digits has a pixel; bit 31 is the leftmost
 * @baseline: the row of pixels that its letters stand on
 * @box_width: the width of its block elements and box drawing
 * @pads_arabic: its Arabic letters have blank columns on the right that are not part of them
 */
struct max7219_psf_metrics {
	u32 digit_columns;
	unsigned int baseline;
	unsigned int box_width;
	bool pads_arabic;
};

/**
 * struct max7219_psf - a font that has been read from a file
 * @width: of every glyph, in pixels, before its blank columns are cut off
 * @height: of every glyph, in pixels
 * @num_blocks: the length of @page_numbers
 * @page_numbers: for each block of characters, 1 + the index of its page, or 0 if it has none
 * @pages: the number of each character's glyph
 * @bitmaps: the glyphs, as in the file
 * @metrics: what has been worked out from the glyphs
 */
struct max7219_psf {
	unsigned int width, height;
	unsigned int num_blocks;
	u16 *page_numbers;
	struct max7219_psf_page *pages;
	u8 *bitmaps;
	struct max7219_psf_metrics metrics;
};

const char *max7219_psf_check(struct max7219_psf_file *file, const u8 *bytes, size_t size);
size_t max7219_psf_memory(const struct max7219_psf_file *file);
struct max7219_psf *max7219_psf_unpack(const struct max7219_psf_file *file, void *memory);
bool max7219_psf_find_uncut(const struct max7219_psf *psf, u32 code, struct max7219_shape *shape);

/* These are in psf-metrics.c, which builds on those above. */
struct max7219_psf *max7219_psf_load(const struct max7219_psf_file *file, void *memory);
bool max7219_psf_find(const struct max7219_psf *psf, u32 code, struct max7219_shape *shape);

#endif
