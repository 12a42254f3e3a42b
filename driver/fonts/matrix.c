// SPDX-License-Identifier: GPL-2.0
/* Finds the glyphs of one cell on a matrix, and measures and draws them. */

#include <linux/align.h>
#include <linux/bitops.h>
#include <linux/kernel.h>

#include "../unicode/emoji.h"
#include "../unicode/letter-forms.h"
#include "../unicode/stand-ins.h"
#include "matrix.h"
#include "shape.h"

/*
 * The narrow font is for making text fit, so it prefers a plain letter of its own
 * to an accented one from the normal font. Returns NULL if it has neither.
 */
static const struct max7219_glyph *narrow_glyph_for(u32 code)
{
	const struct max7219_glyph *glyph = max7219_narrow_glyph(code);

	if (glyph)
		return glyph;

	return max7219_narrow_glyph(max7219_ascii_form(code));
}

static void use_glyph(const struct max7219_font *font, const struct max7219_glyph *glyph,
		      struct max7219_shape *shape)
{
	*shape = (struct max7219_shape) {
		.bitmap = glyph->bitmap,
		.stride = 1,
		.width = glyph->width,
		.height = MAX7219_GLYPH_HEIGHT,
		.double_width = font->kind == MAX7219_FONT_LARGE,
		.double_height = font->kind == MAX7219_FONT_LARGE ||
				 font->kind == MAX7219_FONT_TALL,
	};
}

/* Within a font file, the glyph stands on that font's baseline, as far as its line has room. */
static void use_normal_glyph(const struct max7219_font *font, const struct max7219_glyph *glyph,
			     struct max7219_shape *shape)
{
	const struct max7219_psf *psf = font->psf;

	use_glyph(font, glyph, shape);
	if (glyph->code >= MAX7219_FIRST_BLOCK && glyph->code <= MAX7219_LAST_BLOCK)
		shape->touching = MAX7219_BOTH_SIDES;
	if (font->kind == MAX7219_FONT_FILE)
		max7219_shape_lower(shape, (int)psf->metrics.baseline - MAX7219_GLYPH_BASELINE,
				    ALIGN(psf->height, MAX7219_GLYPH_HEIGHT));
}

static bool find_in_file(const struct max7219_font *font, u32 code, struct max7219_shape *shape)
{
	return font->psf && (font->kind == MAX7219_FONT_FILE || max7219_is_pictograph(code)) &&
	       max7219_psf_find(font->psf, code, shape);
}

/* An emoji is often only an ornament, so one that is missing should not look like a fault. */
static void use_placeholder(const struct max7219_font *font, u32 code, struct max7219_shape *shape)
{
	if (max7219_is_pictograph(code))
		use_normal_glyph(font, max7219_normal_glyph(MAX7219_SMALL_DOT), shape);
	else if (font->kind == MAX7219_FONT_NARROW)
		use_glyph(font, max7219_narrow_glyph(MAX7219_PLACEHOLDER), shape);
	else
		use_normal_glyph(font, max7219_normal_glyph(MAX7219_PLACEHOLDER), shape);
}

/*
 * Finds how @code looks on a matrix. What the chosen font lacks comes from the normal
 * one. If both lack it, they are asked for ever simpler forms of it. If that fails too,
 * this gives the placeholder. Returns the character that it has found.
 */
static u32 find_shape(const struct max7219_font *font, u32 code, struct max7219_shape *shape)
{
	const struct max7219_glyph *glyph = NULL;
	u32 form;

	if (code < MAX7219_CUSTOM_GLYPHS)
		glyph = &font->custom[code];
	else if (font->kind == MAX7219_FONT_NARROW)
		glyph = narrow_glyph_for(code);

	if (glyph) {
		use_glyph(font, glyph, shape);
		return code < MAX7219_CUSTOM_GLYPHS ? code : glyph->code;
	}

	for (form = code; form; form = max7219_simpler_form(form)) {
		if (find_in_file(font, form, shape))
			return form;

		glyph = max7219_normal_glyph(form);
		if (glyph) {
			use_normal_glyph(font, glyph, shape);
			return form;
		}
	}

	use_placeholder(font, code, shape);
	return MAX7219_PLACEHOLDER;
}

/* Returns the character that shows for @cell: that itself, a simpler form, or the placeholder. */
u32 max7219_matrix_shown_for(const struct max7219_font *font, u32 cell)
{
	struct max7219_shape shape;

	return find_shape(font, cell, &shape);
}

/* Fills in the shapes of @cell, and returns how many. A ligature that fonts lack has several. */
static unsigned int find_shapes(const struct max7219_font *font, u32 cell,
				struct max7219_shape shapes[MAX7219_LONGEST_SPELLING])
{
	u32 letters[MAX7219_LONGEST_SPELLING];
	unsigned int count, i;

	if (find_shape(font, cell, shapes) != MAX7219_PLACEHOLDER)
		return 1;

	count = max7219_spell_out(cell, letters);
	for (i = 0; i < count; i++)
		find_shape(font, letters[i], &shapes[i]);

	return max(count, 1U);
}

static bool shapes_touch(const struct max7219_shape *left, const struct max7219_shape *right)
{
	return left->touching & MAX7219_RIGHT_SIDE && right->touching & MAX7219_LEFT_SIDE;
}

/* Whether the spacing is left out between two cells. It is in a bar, or in an Arabic word. */
bool max7219_matrix_cells_touch(const struct max7219_font *font, u32 left, u32 right)
{
	struct max7219_shape lefts[MAX7219_LONGEST_SPELLING], rights[MAX7219_LONGEST_SPELLING];
	unsigned int count = find_shapes(font, left, lefts);

	return lefts[count - 1].touching && find_shapes(font, right, rights) &&
	       shapes_touch(&lefts[count - 1], rights);
}

/* Returns the columns that @cell takes on a matrix. If there is a @canvas, it draws it at @x. */
unsigned int max7219_matrix_place(const struct max7219_font *font, u32 cell, int x, u8 *canvas,
				  int width)
{
	struct max7219_shape shapes[MAX7219_LONGEST_SPELLING], *shape;
	struct max7219_shape *end = shapes + find_shapes(font, cell, shapes);
	int advance = 0;

	for (shape = shapes; shape < end; shape++) {
		if (canvas && x + advance < width)
			max7219_shape_draw(shape, x + advance, canvas, width / BITS_PER_BYTE);

		advance += shape->width << shape->double_width;
		if (shape + 1 == end || !shapes_touch(shape, shape + 1))
			advance += max7219_font_spacing(font);
	}

	return advance;
}
