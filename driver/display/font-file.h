/* SPDX-License-Identifier: GPL-2.0 */
/* A font that has been loaded from the file max7219/NAME.psf in the firmware folder. */
#ifndef MAX7219_FONT_FILE_H
#define MAX7219_FONT_FILE_H

#include <linux/errno.h>
#include <linux/kconfig.h>

#include "../fonts/psf.h"

struct device;

struct max7219_font_file {
	struct max7219_psf *psf;
	char *name;
};

#if IS_ENABLED(CONFIG_MAX7219_MATRIX_TEXT)
int max7219_font_file_load(struct max7219_font_file *font, struct device *dev, const char *name);
void max7219_font_file_free(struct max7219_font_file *font);
#else
static inline int max7219_font_file_load(struct max7219_font_file *font, struct device *dev,
					 const char *name)
{
	return -EOPNOTSUPP;
}

static inline void max7219_font_file_free(struct max7219_font_file *font) { }
#endif

#endif
