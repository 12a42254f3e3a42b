// SPDX-License-Identifier: GPL-2.0
/* Has FreeType draw each character of a bitmap font, a pixel font or a font of smooth outlines. */

#ifdef HAVE_FREETYPE

#include <err.h>
#include <math.h>
#include <sys/param.h>

#include "font.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_OUTLINE_H

#define IN_ANY_FORMAT "in BDF, PCF, PSF, TrueType, OpenType or WOFF, " \
		      "or for MD_MAX72XX or Adafruit GFX"

#define SAMPLES		"HEAKNRSWXZaegks0247"
#define FEWEST_SQUARES	3

/* A corner may be off by this part of a square, and a few may be anywhere. */
#define TOLERANCE	0.13
#define LEAST_ON_LINES	0.93

/* Squares that overlap or have gaps are tried in these steps, which are their tolerance too. */
#define BLEED_STEP	0.05
#define BLEED_STEPS	6

/* FreeType counts a pixel as 64, and a factor of 1 as 65536. */
#define SUBPIXELS	64
#define FIXED_ONE	65536

/* Many TrueType fonts are made of little squares, which lie on a grid. */
struct grid {
	/* The distance between two squares in the font's units, or 0 if it is not made of any. */
	double step;
	/* By how much of that a square is larger, so that they overlap, or smaller. */
	double bleed;
	/* How much of that the lines of the grid are above the baseline. */
	double base;
};

struct font {
	const char *path;
	FT_Face face;
	struct charset charset;
	/* If @scale is not 0, the glyphs are drawn by the @grid. */
	struct grid grid;
	unsigned int scale;
};

static FT_Outline *load_outline(FT_Face face, FT_UInt index)
{
	if (!index || FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) ||
	    face->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
		return NULL;

	return &face->glyph->outline;
}

/* Lists some glyphs that have an outline: Latin ones, or if there are none, the font's first. */
static unsigned int pick_samples(FT_Face face, FT_UInt samples[sizeof(SAMPLES)])
{
	unsigned int count = 0;
	const FT_Outline *outline;
	const char *letter;
	FT_Long index;

	for (letter = SAMPLES; *letter; letter++) {
		samples[count] = FT_Get_Char_Index(face, *letter);
		outline = load_outline(face, samples[count]);
		count += outline && outline->n_points;
	}

	if (count)
		return count;

	for (index = 1; index < face->num_glyphs && count < strlen(SAMPLES); index++) {
		samples[count] = index;
		outline = load_outline(face, index);
		count += outline && outline->n_points;
	}

	return count;
}

/* Returns how far @units is from the nearest line, as a part of a square. */
static double off_line(double units, double step)
{
	return units / step - round(units / step);
}

static bool is_on_line(double units, struct grid grid)
{
	double tolerance = grid.bleed ? BLEED_STEP : TOLERANCE;

	return fabs(off_line(units, grid.step)) <= tolerance ||
	       fabs(off_line(units - grid.bleed * grid.step, grid.step)) <= tolerance;
}

/* Each glyph is measured from its own corner, because its margins need not be whole squares. */
static double share_on_lines(FT_Face face, const FT_UInt *samples, unsigned int count,
			     struct grid grid)
{
	unsigned int on_lines = 0, all = 0;
	FT_BBox box;
	int i;

	while (count--) {
		const FT_Outline *outline = load_outline(face, *samples++);

		FT_Outline_Get_CBox(outline, &box);
		for (i = 0; i < outline->n_points; i++, all++)
			on_lines += is_on_line(outline->points[i].x - box.xMin, grid) &&
				    is_on_line(outline->points[i].y - box.yMin, grid);
	}

	return (double)on_lines / all;
}

/*
 * A font states no grid, and its nominal size need not be a whole number of squares. So
 * this tries each number of squares for the height of a letter, starting with the fewest,
 * until nearly all corners of some letters lie on the lines.
 */
static struct grid grid_find(FT_Face face)
{
	FT_UInt samples[sizeof(SAMPLES)];
	unsigned int count = pick_samples(face, samples), squares;
	struct grid grid;
	FT_BBox box;
	int try;

	if (!count)
		return (struct grid) { };

	FT_Outline_Get_CBox(load_outline(face, *samples), &box);
	for (squares = FEWEST_SQUARES; squares <= MAX_GLYPH_PIXELS; squares++) {
		/* The bleeds are 0, then one step more and less, then two, and so on. */
		for (try = 0; try <= 2 * BLEED_STEPS; try++) {
			grid.bleed = (try % 2 ? try / 2 + 1 : -try / 2) * BLEED_STEP;
			grid.step = (box.yMax - box.yMin) / (squares + grid.bleed);
			grid.base = off_line(box.yMin + grid.bleed * grid.step / 2, grid.step);
			if (grid.step >= 1 &&
			    share_on_lines(face, samples, count, grid) >= LEAST_ON_LINES)
				return grid;
		}
	}

	return (struct grid) { };
}

/* Leaves a glyph in the face's slot, with @scale x @scale pixels for each square. */
static FT_Error grid_render(FT_Face face, FT_UInt index, struct grid grid, unsigned int scale)
{
	FT_Fixed factor = lround(FIXED_ONE * SUBPIXELS * scale / grid.step);
	FT_Outline *outline = load_outline(face, index);
	double margin;
	FT_BBox box;

	if (!outline)
		return FT_Err_Invalid_Outline;

	FT_Outline_Get_CBox(outline, &box);
	margin = off_line(box.xMin + grid.bleed * grid.step / 2, grid.step);
	FT_Outline_Transform(outline, &(FT_Matrix) { .xx = factor, .yy = factor });
	FT_Outline_Translate(outline, lround(-margin * SUBPIXELS * scale),
			     lround(-grid.base * SUBPIXELS * scale));

	/* In shades of grey, a pixel that is only just touched stays dark. */
	return FT_Render_Glyph(face->glyph, FT_RENDER_MODE_NORMAL);
}

static bool is_lit(const struct drawing *drawing, unsigned int x, unsigned int y)
{
	const FT_Bitmap *bitmap = drawing->pixels;
	const uint8_t *row = bitmap->buffer + (long)y * bitmap->pitch;

	/* A font may come with bitmaps in shades of grey, which FreeType leaves as they are. */
	if (bitmap->pixel_mode == FT_PIXEL_MODE_GRAY)
		return row[x] >= bitmap->num_grays / 2;

	return row[x / 8] << x % 8 & 0x80;
}

static bool render(const struct font *font, FT_UInt index)
{
	const FT_Bitmap *bitmap = &font->face->glyph->bitmap;

	if (font->scale ? grid_render(font->face, index, font->grid, font->scale) :
			  FT_Load_Glyph(font->face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO))
		return false;

	return bitmap->pixel_mode == FT_PIXEL_MODE_MONO || bitmap->pixel_mode == FT_PIXEL_MODE_GRAY;
}

static void render_all(const struct font *font, struct glyphs *glyphs)
{
	FT_GlyphSlot slot = font->face->glyph;
	FT_ULong number;
	FT_UInt index;

	glyphs_clear(glyphs);
	for (number = FT_Get_First_Char(font->face, &index); index;
	     number = FT_Get_Next_Char(font->face, number, &index)) {
		if (!render(font, index)) {
			glyphs->left_out++;
			continue;
		}

		glyphs_add_drawing(glyphs, charset_to_unicode(&font->charset, number),
				   &(struct drawing) {
					   slot->bitmap.width, slot->bitmap.rows, slot->bitmap_left,
					   slot->bitmap_top, is_lit, &slot->bitmap
				   });
	}
}

static void choose_charset(struct font *font)
{
	const char *registry, *encoding;
	FT_Face face = font->face;
	char name[128] = "unicode";

	if (FT_Select_Charmap(face, FT_ENCODING_UNICODE)) {
		if (!face->num_charmaps || FT_Set_Charmap(face, face->charmaps[0]) ||
		    FT_Get_BDF_Charset_ID(face, &encoding, &registry) || !registry || !encoding)
			errx(1, "%s: this font does not say which Unicode characters it has",
			     font->path);
		snprintf(name, sizeof(name), "%s-%s", registry, encoding);
	}

	if (!charset_open(&font->charset, name))
		errx(1, "%s: " UNKNOWN_CHARSET " (%s)", font->path, name);
}

/* Takes the size that is @height high, or the font's first if that is 0. */
static void read_bitmaps(const struct font *font, unsigned int height, struct glyphs *glyphs)
{
	const FT_Size_Metrics *metrics = &font->face->size->metrics;
	int i;

	for (i = 0; i < font->face->num_fixed_sizes && !FT_Select_Size(font->face, i); i++) {
		struct frame stated = {
			metrics->ascender / SUBPIXELS, metrics->descender / SUBPIXELS
		};

		render_all(font, glyphs);
		if (!glyphs_place_as_stated(glyphs, stated))
			errx(1, TOO_HIGH, font->path, glyphs->height, MAX_GLYPH_PIXELS);
		if (!height || (int)height == frame_height(stated) || height == glyphs->height)
			return;
	}

	errx(1, CANNOT_BE_SCALED, font->path, glyphs->height);
}

/* Draws them as large as they can be in a line that is @height high. */
static void read_outlines(const struct font *font, unsigned int height, struct glyphs *glyphs)
{
	FT_Face face = font->face;
	long units = face->ascender - face->descender, size = height;
	int top;

	if (units > face->units_per_EM)
		size = height * face->units_per_EM / units;
	if (!size || FT_Set_Pixel_Sizes(face, 0, size))
		errx(1, "%s: this font cannot be drawn %u pixels high", font->path, height);

	/* Scaled like this, the room above and below the baseline add up to exactly @height. */
	top = units > 0 ? (2 * (long)height * face->ascender + units) / (2 * units) : (long)height;
	render_all(font, glyphs);
	glyphs_place(glyphs, (struct frame) { top, top - height }, true);
}

/*
 * The line that the font states counts only if it has the right height. Often it
 * includes space between lines, which would cost another row of modules.
 */
static struct frame frame_for_squares(const struct font *font, unsigned int height,
				      const struct glyphs *glyphs)
{
	double step = font->grid.step / font->scale;
	struct frame stated = {
		lround(font->face->ascender / step), lround(font->face->descender / step)
	};
	struct frame text = glyphs_measure(glyphs, false);
	int room = height ?: roundup(frame_height(text), MODULE);

	if (frame_height(stated) == room && frame_holds(stated, text))
		return stated;

	return glyphs_choose_frame(glyphs,
				   height ?: MIN(room, frame_height(glyphs_measure(glyphs, true))));
}

/* Returns false if the font is not made of squares, or if those do not fit into @height. */
static bool read_squares(struct font font, unsigned int height, struct glyphs *glyphs)
{
	unsigned int least;

	font.grid = grid_find(font.face);
	font.scale = 1;
	if (!font.grid.step)
		return false;

	render_all(&font, glyphs);
	least = frame_height(glyphs_measure(glyphs, false));
	if (!least || least > MAX_GLYPH_PIXELS)
		return false;

	if (height && height < least) {
		warnx("%s is drawn for %u pixels, and will look rough at %u", font.path, least,
		      height);
		return false;
	}

	if (height >= 2 * least) {
		font.scale = height / least;
		render_all(&font, glyphs);
	}

	glyphs_place(glyphs, frame_for_squares(&font, height, glyphs), false);
	return true;
}

bool face_is_known(const uint8_t *file, size_t size)
{
	static const char marks[][4] = {
		"\0\1\0\0", "true", "OTTO", "ttcf", "wOFF", "wOF2", "\1fcp"
	};
	size_t i;

	for (i = 0; i < sizeof(marks) / sizeof(*marks); i++)
		if (size >= sizeof(*marks) && !memcmp(file, marks[i], sizeof(*marks)))
			return true;

	return false;
}

void face_read(const uint8_t *file, size_t size, const char *path, unsigned int height,
	       struct glyphs *glyphs)
{
	struct font font = { path };
	FT_Library library;
	FT_Error error;

	if (FT_Init_FreeType(&library))
		errx(1, "cannot start FreeType");

	error = FT_New_Memory_Face(library, file, size, 0, &font.face);
	/* FreeType calls a file that is cut short one of an unknown format. */
	if (error && !face_is_known(file, size))
		errx(1, "%s: not a font " IN_ANY_FORMAT, path);
	if (error)
		errx(1, "%s: this font is damaged or cut short (FreeType's error %d)", path, error);

	choose_charset(&font);
	if (!FT_IS_SCALABLE(font.face))
		read_bitmaps(&font, height, glyphs);
	else if (!read_squares(font, height, glyphs))
		read_outlines(&font, height ?: MODULE, glyphs);

	charset_close(&font.charset);
	FT_Done_FreeType(library);
}

#endif
