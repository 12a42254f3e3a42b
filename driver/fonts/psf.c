// SPDX-License-Identifier: GPL-2.0
/* Checks a PSF2 file, loads it, and finds its glyphs. */

/**
 * DOC: The file, and the lookup
 *
 * A file has a header, the bitmaps of all glyphs, and a table. For each glyph
 * in turn, the table lists the characters that it shows, in UTF-8, and then has
 * the byte FF. Before that FF there may be an FE, and after it sequences of
 * characters that the glyph shows together. This driver skips those.
 *
 * To find a glyph in constant time, Unicode is divided into blocks. Each block
 * in which the font has a character gets a page with the numbers of its glyphs.
 */

#include <linux/align.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../unicode/utf8.h"
#include "psf.h"

#define PSF2_MAGIC		0x864ab572
#define HAS_UNICODE_TABLE	BIT(0)
#define START_OF_SEQUENCES	0xfe
#define END_OF_GLYPH		0xff

/* The header is these numbers, each of 32 bits with the lowest byte first. */
enum header_field {
	PSF_MAGIC, PSF_VERSION, PSF_HEADER_SIZE, PSF_FLAGS, PSF_NUM_GLYPHS, PSF_GLYPH_SIZE,
	PSF_HEIGHT, PSF_WIDTH, PSF_NUM_FIELDS
};

struct max7219_psf_page {
	u64 present;	/* bit n is set if the nth character of the block has a glyph */
	u16 glyphs[MAX7219_PSF_BLOCK];
};

/* A place in the table: the next byte to read, and the glyph that it belongs to. */
struct table_position {
	const u8 *next;
	unsigned int glyph;
};

static u32 header_field(const u8 *bytes, enum header_field field)
{
	bytes += field * sizeof(u32);

	return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (u32)bytes[3] << 24;
}

static unsigned int glyph_size(unsigned int width, unsigned int height)
{
	return DIV_ROUND_UP(width, BITS_PER_BYTE) * height;
}

static const char *check_header(struct max7219_psf_file *file, const u8 *bytes, size_t size)
{
	const size_t shortest_header = PSF_NUM_FIELDS * sizeof(u32);
	size_t header_size, bitmaps_size;

	if (size < sizeof(u32) || header_field(bytes, PSF_MAGIC) != PSF2_MAGIC)
		return "it is not in the format PSF 2; \"max7219ctl font add\" converts fonts";
	if (size < shortest_header)
		return "its header is cut short";
	if (header_field(bytes, PSF_VERSION))
		return "its header has an unknown version";
	if (!(header_field(bytes, PSF_FLAGS) & HAS_UNICODE_TABLE))
		return "it has no Unicode table";

	file->width = header_field(bytes, PSF_WIDTH);
	file->height = header_field(bytes, PSF_HEIGHT);
	file->num_glyphs = header_field(bytes, PSF_NUM_GLYPHS);
	if (!file->width || file->width > MAX7219_PSF_MAX_PIXELS)
		return "its width is not 1 to 32 pixels";
	if (!file->height || file->height > MAX7219_PSF_MAX_PIXELS)
		return "its height is not 1 to 32 pixels";
	if (!file->num_glyphs || file->num_glyphs > MAX7219_PSF_MAX_GLYPHS)
		return "its number of glyphs is not 1 to 65536";
	if (header_field(bytes, PSF_GLYPH_SIZE) != glyph_size(file->width, file->height))
		return "its size of a glyph does not match its width and height";

	header_size = header_field(bytes, PSF_HEADER_SIZE);
	bitmaps_size = file->num_glyphs * glyph_size(file->width, file->height);
	if (header_size < shortest_header || header_size > size)
		return "its header has an impossible size";
	if (bitmaps_size > size - header_size)
		return "its glyphs are cut short";

	file->bitmaps = bytes + header_size;
	file->table = file->bitmaps + bitmaps_size;
	file->end = bytes + size;
	return NULL;
}

/* Reads on to the next character in the table. Returns 1, or 0 at the end, or a negative errno. */
static int next_character(const struct max7219_psf_file *file, struct table_position *at, u32 *code)
{
	int len;

	for (; at->glyph < file->num_glyphs; at->glyph++, at->next++) {
		if (at->next < file->end && *at->next == START_OF_SEQUENCES)
			at->next = memchr(at->next, END_OF_GLYPH, file->end - at->next);
		if (!at->next || at->next == file->end)
			return -ENODATA;
		if (*at->next == END_OF_GLYPH)
			continue;

		len = max7219_utf8_decode(at->next, file->end - at->next, code);
		if (len < 0)
			return len;

		at->next += len;
		return 1;
	}

	return 0;
}

static const char *check_table(struct max7219_psf_file *file)
{
	struct table_position at = { .next = file->table };
	u32 code;
	int ret;

	while ((ret = next_character(file, &at, &code)) > 0) {
		unsigned int block = code / MAX7219_PSF_BLOCK;

		if (!(file->used_blocks[block / 32] & BIT(block % 32)))
			file->num_pages++;
		file->used_blocks[block / 32] |= BIT(block % 32);
		file->num_blocks = max(file->num_blocks, block + 1);
	}

	if (ret == -ENODATA)
		return "its Unicode table is cut short";

	return ret ? "its Unicode table is not valid UTF-8" : NULL;
}

/* Fills in @file. Returns NULL if the file is a good font, and otherwise what is wrong with it. */
const char *max7219_psf_check(struct max7219_psf_file *file, const u8 *bytes, size_t size)
{
	const char *fault;

	memset(file, 0, sizeof(*file));

	fault = check_header(file, bytes, size);
	if (fault)
		return fault;

	return check_table(file);
}

/* The pages follow the structure, and must be aligned for their 64-bit member. */
#define PAGES_OFFSET ALIGN(sizeof(struct max7219_psf), sizeof(u64))

/* Returns how many bytes max7219_psf_load() needs for a file that has passed the check. */
size_t max7219_psf_memory(const struct max7219_psf_file *file)
{
	return PAGES_OFFSET + file->num_pages * sizeof(struct max7219_psf_page) +
	       file->num_blocks * sizeof(u16) + (file->table - file->bitmaps);
}

static void index_characters(struct max7219_psf *psf, const struct max7219_psf_file *file)
{
	struct table_position at = { .next = file->table };
	unsigned int num_pages = 0;
	u32 code;

	while (next_character(file, &at, &code) > 0) {
		unsigned int block = code / MAX7219_PSF_BLOCK, n = code % MAX7219_PSF_BLOCK;
		struct max7219_psf_page *page;

		if (!psf->page_numbers[block])
			psf->page_numbers[block] = ++num_pages;
		page = &psf->pages[psf->page_numbers[block] - 1];

		/* If the table lists a character twice, its first glyph counts. */
		if (!(page->present & BIT_ULL(n)))
			page->glyphs[n] = at.glyph;
		page->present |= BIT_ULL(n);
	}
}

/* Fills in @shape with the whole glyph for @code. Returns false if the font has none. */
bool max7219_psf_find_uncut(const struct max7219_psf *psf, u32 code, struct max7219_shape *shape)
{
	unsigned int block = code / MAX7219_PSF_BLOCK, n = code % MAX7219_PSF_BLOCK;
	const struct max7219_psf_page *page;

	if (block >= psf->num_blocks || !psf->page_numbers[block])
		return false;

	page = &psf->pages[psf->page_numbers[block] - 1];
	if (!(page->present & BIT_ULL(n)))
		return false;

	*shape = (struct max7219_shape) {
		.bitmap = psf->bitmaps + page->glyphs[n] * glyph_size(psf->width, psf->height),
		.stride = DIV_ROUND_UP(psf->width, BITS_PER_BYTE),
		.width = psf->width,
		.height = psf->height,
	};
	return true;
}

/* Copies the glyphs and the table of a file into @memory. The font has no metrics yet. */
struct max7219_psf *max7219_psf_unpack(const struct max7219_psf_file *file, void *memory)
{
	struct max7219_psf *psf = memory;

	psf->width = file->width;
	psf->height = file->height;
	psf->num_blocks = file->num_blocks;
	psf->pages = memory + PAGES_OFFSET;
	psf->page_numbers = (u16 *)(psf->pages + file->num_pages);
	psf->bitmaps = (u8 *)(psf->page_numbers + file->num_blocks);

	memcpy(psf->bitmaps, file->bitmaps, file->table - file->bitmaps);
	index_characters(psf, file);

	return psf;
}
