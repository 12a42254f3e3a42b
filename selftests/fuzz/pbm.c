// SPDX-License-Identifier: GPL-2.0
/* Fuzzes the part of max7219ctl that reads PBM images. */

#include <assert.h>
#include <stdlib.h>

#include "../../tools/ctl/pbm.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	FILE *in = fmemopen((void *)data, size, "r");
	struct pbm image = { };
	enum pbm_result result;
	unsigned int i;

	while ((result = pbm_read(in, &image, 4096, 64)) == PBM_IMAGE) {
		assert(image.width && image.width <= 4096 && image.height && image.height <= 64);
		for (i = 0; i < image.width * image.height; i++)
			assert(image.pixels[i] <= 1);
	}
	assert(result != PBM_BAD || *image.error);

	free(image.pixels);
	fclose(in);
	return 0;
}
