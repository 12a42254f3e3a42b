// SPDX-License-Identifier: GPL-2.0
/* The command "image" shows PBM images on a matrix: still, as an animation, or scrolled. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "pbm.h"

#define ANIMATION_FPS		10
#define SCROLL_FPS		20
#define MAX_SCROLL_WIDTH	65536

struct player {
	const struct options *options;
	struct display display;
	long long period_ns, due_ns;
};

static void show_window(struct player *player, const struct pbm *image, unsigned int left)
{
	const struct geometry *size = &player->display.size;
	uint8_t frame[MAX_FRAME] = { };
	unsigned int x, y;

	for (y = 0; y < image->height; y++)
		for (x = 0; x < size->width && left + x < image->width; x++)
			if (image->pixels[y * image->width + left + x] != player->options->invert)
				frame[(y * size->width + x) / 8] |= 0x80 >> x % 8;

	/* If this is over a period late, go on from now instead of hurrying to catch up. */
	if (player->due_ns < now_ns() - player->period_ns)
		player->due_ns = now_ns();

	sleep_until(player->due_ns);
	display_write(&player->display, "frame", frame, frame_size(size));
	player->due_ns += player->period_ns;
}

static void refuse_size(const struct geometry *size, const char *name, const struct pbm *image)
{
	const char *advice = "crop or scale it";

	if (image->height <= size->height && image->width <= MAX_SCROLL_WIDTH)
		advice = "use --scroll";

	errx(1, "%s: %u x %u pixels is too large for a display of %u x %u: %s", name, image->width,
	     image->height, size->width, size->height, advice);
}

static void play(struct player *player, FILE *in, const char *name)
{
	const struct geometry *size = &player->display.size;
	unsigned int max_width = player->options->scroll ? MAX_SCROLL_WIDTH : size->width, left;
	struct pbm image = { };
	enum pbm_result result;

	while ((result = pbm_read(in, &image, max_width, size->height)) == PBM_IMAGE)
		for (left = 0; !left || left + size->width <= image.width; left++)
			show_window(player, &image, left);

	if (result == PBM_TOO_LARGE)
		refuse_size(size, name, &image);
	if (result == PBM_BAD)
		errx(1, "%s: %s", name, image.error);
	if (!image.pixels)
		errx(1, "%s: empty, where a PBM image should be", name);

	free(image.pixels);
}

void command_image(const struct options *options)
{
	double default_fps = options->scroll ? SCROLL_FPS : ANIMATION_FPS;
	double fps = options->fps ?: default_fps;
	struct player player = { .options = options, .period_ns = NS_PER_SECOND / fps };
	char **name = options->words;

	display_open(&player.display, options->display);
	if (!player.display.size.matrix)
		errx(1, "%s has digits, and an image needs a matrix: pick one with -d",
		     player.display.name);

	if (!*name)
		play(&player, stdin, "standard input");

	for (; *name; name++) {
		FILE *in = strcmp(*name, "-") ? fopen(*name, "r") : stdin;

		if (!in)
			err(1, "%s", *name);

		play(&player, in, in == stdin ? "standard input" : *name);
		if (in != stdin)
			fclose(in);
	}
}
