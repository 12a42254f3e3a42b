// SPDX-License-Identifier: GPL-2.0
/* Turns the drawings of the built-in glyphs into bitmaps, and finds the one for a character. */

#include <linux/bsearch.h>
#include <linux/cache.h>
#include <linux/errno.h>
#include <linux/init.h>
#include <linux/slab.h>
#include <linux/sort.h>
#include <linux/string.h>

#include "../unicode/stand-ins.h"
#include "glyphs.h"

/* The glyphs of one font, sorted by their characters. It starts with all of printable ASCII. */
struct glyph_table {
	struct max7219_glyph *glyphs;
	unsigned int count;
};

static struct glyph_table normal __ro_after_init, narrow __ro_after_init;

static const struct max7219_glyph_strip * const normal_scripts[] __initconst = {
	max7219_ascii_strips, max7219_latin_strips, max7219_greek_strips, max7219_cyrillic_strips,
	max7219_symbol_strips, max7219_icon_strips, max7219_block_strips, NULL
};

static const struct max7219_glyph_strip * const narrow_scripts[] __initconst = {
	max7219_narrow_strips, NULL
};

static int compare_glyphs(const void *first, const void *second)
{
	const struct max7219_glyph *a = first, *b = second;

	return a->code - b->code;
}

/* Reads the drawing that starts @left characters into the art of a strip. */
static void __init read_glyph(struct max7219_glyph *glyph, u32 code,
			      const struct max7219_glyph_strip *strip, unsigned int left)
{
	unsigned int x, y;

	glyph->code = code;
	glyph->width = strcspn(strip->art[0] + left, " ");

	for (y = 0; y < MAX7219_GLYPH_HEIGHT; y++)
		for (x = 0; x < glyph->width; x++)
			if (strip->art[y][left + x] == '#')
				glyph->bitmap[y] |= 0x80 >> x;
}

/* Returns how many glyphs @strip has. Unless @glyphs is NULL, it also reads them into it. */
static unsigned int __init read_strip(const struct max7219_glyph_strip *strip,
				      struct max7219_glyph *glyphs)
{
	const char *next = strip->characters;
	unsigned int count, left = 0;
	u32 code;

	for (count = 0; *next; count++) {
		next += max7219_utf8_decode((const u8 *)next, strlen(next), &code);
		if (glyphs) {
			read_glyph(&glyphs[count], code, strip, left);
			left += glyphs[count].width + 1;
		}
	}

	return count;
}

/* Returns how many glyphs the @scripts have. Unless @glyphs is NULL, it also reads them. */
static unsigned int __init read_scripts(const struct max7219_glyph_strip * const *scripts,
					struct max7219_glyph *glyphs)
{
	const struct max7219_glyph_strip *strip;
	unsigned int count = 0;

	for (; *scripts; scripts++)
		for (strip = *scripts; strip->characters[0]; strip++)
			count += read_strip(strip, glyphs ? glyphs + count : NULL);

	return count;
}

static void __init fill_table(struct glyph_table *table,
			      const struct max7219_glyph_strip * const *scripts)
{
	read_scripts(scripts, table->glyphs);
	sort(table->glyphs, table->count, sizeof(*table->glyphs), compare_glyphs, NULL);
}

int __init max7219_glyphs_init(void)
{
	normal.count = read_scripts(normal_scripts, NULL);
	narrow.count = read_scripts(narrow_scripts, NULL);

	/* One allocation holds both fonts. */
	normal.glyphs = kcalloc(normal.count + narrow.count, sizeof(*normal.glyphs), GFP_KERNEL);
	if (!normal.glyphs)
		return -ENOMEM;
	narrow.glyphs = normal.glyphs + normal.count;

	fill_table(&normal, normal_scripts);
	fill_table(&narrow, narrow_scripts);
	return 0;
}

void max7219_glyphs_exit(void)
{
	kfree(normal.glyphs);
}

static const struct max7219_glyph *find_in(const struct glyph_table *table, u32 code)
{
	struct max7219_glyph key;

	if (max7219_is_printable_ascii(code))
		return &table->glyphs[code - ' '];

	key.code = code;
	return bsearch(&key, table->glyphs, table->count, sizeof(key), compare_glyphs);
}

/* A Greek or Cyrillic letter that looks like a Latin one has no drawing of its own. */
const struct max7219_glyph *max7219_normal_glyph(u32 code)
{
	const struct max7219_glyph *glyph = find_in(&normal, code);

	if (glyph)
		return glyph;

	return find_in(&normal, max7219_latin_twin(code));
}

const struct max7219_glyph *max7219_narrow_glyph(u32 code)
{
	return find_in(&narrow, code);
}
