// SPDX-License-Identifier: GPL-2.0
/*
 * Decides how wide each glyph of a font file is, and where the font's baseline is. A PSF
 * file says neither: all its glyphs have one size, to which narrower ones are padded.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "../unicode/emoji.h"
#include "../unicode/letter-forms.h"
#include "../unicode/stand-ins.h"
#include "glyphs.h"
#include "psf.h"

#define FIRST_BOX_DRAWING	0x2500
#define FULL_BLOCK		0x2588
#define MEDIAL_BEH		0xfe92

/* So many glyphs are enough to tell where they stand. */
#define BASELINE_SAMPLES	256
/* A glyph with fewer rows is a dash or the like, and does not tell. */
#define LOWEST_LETTER		3

static u32 columns_of(const struct max7219_psf *psf, u32 code)
{
	struct max7219_shape shape;

	return max7219_psf_find_uncut(psf, code, &shape) ? max7219_shape_columns(&shape) : 0;
}

static u32 rows_of(const struct max7219_psf *psf, u32 code)
{
	struct max7219_shape shape;

	return max7219_psf_find_uncut(psf, code, &shape) ? max7219_shape_rows(&shape) : 0;
}

/* @code is drawn from one side of its own width to the other. Returns that width, or 0. */
static unsigned int span_of(const struct max7219_psf *psf, u32 code)
{
	u32 columns = columns_of(psf, code);

	return columns & BIT(31) ? 33 - ffs(columns) : 0;
}

/* Returns 1 + the row on which most glyphs from @code to @last end, or 0 if there are none. */
static unsigned int commonest_end(const struct max7219_psf *psf, u32 code, u32 last)
{
	unsigned int samples = 0, commonest = 0;
	u16 votes[MAX7219_PSF_MAX_PIXELS + 1] = { };

	for (; code <= last && samples < BASELINE_SAMPLES; code++) {
		u32 rows = rows_of(psf, code);
		unsigned int end = fls(rows);

		if (!rows || end - ffs(rows) + 1 < LOWEST_LETTER || max7219_is_pictograph(code))
			continue;

		samples++;
		if (++votes[end] > votes[commonest])
			commonest = end;
	}

	return commonest;
}

static unsigned int find_baseline(const struct max7219_psf *psf)
{
	unsigned int end = commonest_end(psf, 'A', 'Z') ?: commonest_end(psf, '0', '9') ?:
			   commonest_end(psf, 'a', 'z') ?:
			   commonest_end(psf, 0, psf->num_blocks * MAX7219_PSF_BLOCK);

	return end ? end - 1 : MAX7219_GLYPH_BASELINE;
}

static void measure_font(struct max7219_psf *psf)
{
	struct max7219_psf_metrics *metrics = &psf->metrics;
	unsigned int arabic_span = span_of(psf, MEDIAL_BEH);
	u32 digit;

	for (digit = '0'; digit <= '9'; digit++)
		metrics->digit_columns |= columns_of(psf, digit);

	metrics->baseline = find_baseline(psf);
	metrics->box_width = max(span_of(psf, FIRST_BOX_DRAWING), span_of(psf, FULL_BLOCK)) ?:
			     psf->width;
	metrics->pads_arabic = arabic_span && arabic_span < psf->width;
}

/* Loads a file that has passed the check into @memory, which is all zero. */
struct max7219_psf *max7219_psf_load(const struct max7219_psf_file *file, void *memory)
{
	struct max7219_psf *psf = max7219_psf_unpack(file, memory);

	measure_font(psf);
	return psf;
}

static void cut_to_columns(struct max7219_shape *shape, u32 columns)
{
	shape->left = 32 - fls(columns);
	shape->width = fls(columns) - ffs(columns) + 1;
}

/*
 * Fills in @shape with the glyph for @code. Most lose the blank columns at their sides.
 * Returns false if the font has no such glyph, or only one without pixels.
 */
bool max7219_psf_find(const struct max7219_psf *psf, u32 code, struct max7219_shape *shape)
{
	const struct max7219_psf_metrics *metrics = &psf->metrics;
	u32 columns;

	if (!max7219_psf_find_uncut(psf, code, shape))
		return false;

	columns = max7219_shape_columns(shape);
	if (!columns) {
		/* A space would vanish. Give it the proportions that it has in the normal font. */
		shape->width = min(DIV_ROUND_UP(psf->height, 4), psf->width);
		return max7219_ascii_form(code) == ' ';
	}

	if (code >= FIRST_BOX_DRAWING && code <= MAX7219_LAST_BLOCK) {
		shape->width = max_t(unsigned int, metrics->box_width, 33 - ffs(columns));
		shape->touching = MAX7219_BOTH_SIDES;
	} else if (code >= '0' && code <= '9') {
		/* All digits lose the same columns, so that a changing number does not jump. */
		cut_to_columns(shape, metrics->digit_columns);
	} else if (code < MAX7219_TATWEEL || !max7219_arabic_joins(code)) {
		cut_to_columns(shape, columns);
	} else if (metrics->pads_arabic) {
		cut_to_columns(shape, columns);
		shape->touching = max7219_arabic_joins(code);
	} else {
		/* The glyph itself has the room that it needs on a side that does not join. */
		shape->touching = MAX7219_BOTH_SIDES;
	}

	return true;
}
