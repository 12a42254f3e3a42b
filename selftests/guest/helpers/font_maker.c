// SPDX-License-Identifier: GPL-2.0
/* Writes PSF 2. It shares no code with the driver or the tool, so that it can check both. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "font_maker.h"

static void write_bitmap(FILE *out, const char *art, const struct psf_header *header)
{
	unsigned int stride = header->glyph_size / header->height, x = 0, y = 0;
	uint8_t bitmap[4 * 32] = { };

	for (; *art; art++, x++) {
		if (*art == '#')
			bitmap[y * stride + x / 8] |= 0x80 >> x % 8;
		if (*art == '|') {
			x = -1;
			y++;
		}
	}

	fwrite(bitmap, 1, header->glyph_size, out);
}

struct font_file make_font(unsigned int width, unsigned int height, const char * const *glyphs)
{
	struct psf_header header = {
		0x864ab572, 0, sizeof(header), 1, 0, (width + 7) / 8 * height, height, width
	};
	struct font_file file;
	FILE *out = open_memstream(&file.bytes, &file.size);
	unsigned int i;

	while (glyphs[header.num_glyphs])
		header.num_glyphs++;

	fwrite(&header, sizeof(header), 1, out);
	for (i = 0; glyphs[i]; i++)
		write_bitmap(out, strchr(glyphs[i], '=') + 1, &header);
	for (i = 0; glyphs[i]; i++) {
		fwrite(glyphs[i], 1, strcspn(glyphs[i], "="), out);
		fputc(0xff, out);
	}

	fclose(out);
	return file;
}

const char *numbered_character(unsigned int number)
{
	unsigned int code = FIRST_NUMBERED + number;

	return text("\360%c%c%c", 0x80 | code >> 12, 0x80 | (code >> 6 & 0x3f),
		    0x80 | (code & 0x3f));
}

void install_font(const char *name, struct font_file file)
{
	int fd;

	mkdir("/lib", 0755);
	mkdir("/lib/firmware", 0755);
	mkdir("/lib/firmware/max7219", 0755);
	fd = must_open(text("/lib/firmware/max7219/%s.psf", name), O_WRONLY | O_CREAT | O_TRUNC);
	must_write_fd(fd, file.bytes, file.size);
	close(fd);
}
