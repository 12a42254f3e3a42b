// SPDX-License-Identifier: GPL-2.0
/* The command "image" shows images on a matrix: still, as an animation, or scrolled. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "../commands.h"
#include "reader.h"

#define ANIMATION_FPS	10
#define SCROLL_FPS	20

/* With --loop, all images are kept, as they are after scaling. They may take this many bytes. */
#define MAX_KEPT	(64 << 20)

struct player {
	const struct options *options;
	struct display display;
	long long period_ns, due_ns;
	struct bitmap **kept;
	size_t num_kept, kept_size;
};

/* Shows the part of @bitmap that starts at @left and @top, and lets it stand for @period_ns. */
static void show_window(struct player *player, const struct bitmap *bitmap, unsigned int left,
			unsigned int top, long long period_ns)
{
	const struct geometry *size = &player->display.size;
	uint8_t frame[MAX_FRAME] = { };
	unsigned int x, y;

	for (y = 0; y < MIN(size->height, bitmap->height); y++) {
		const uint8_t *row = bitmap->pixels + (top + y) * bitmap->width + left;

		for (x = 0; x < MIN(size->width, bitmap->width); x++)
			if (row[x] != player->options->invert)
				frame[(y * size->width + x) / 8] |= 0x80 >> x % 8;
	}

	wait_for_turn(&player->due_ns, period_ns);
	display_write(&player->display, "frame", frame, frame_size(size));
}

/* @bitmap is too large in one direction at most. It scrolls in that, and rests at both ends. */
static void play(struct player *player, const struct bitmap *bitmap)
{
	const struct geometry *size = &player->display.size;
	unsigned int across = MAX(bitmap->width, size->width) - size->width;
	unsigned int down = MAX(bitmap->height, size->height) - size->height, step;
	long long period_ns = player->period_ns, rest_ns = 0;

	if (across || down)
		rest_ns = display_number(&player->display, "scroll_pause_ms") * NS_PER_MS;
	else if (bitmap->delay_ms && !player->options->fps)
		period_ns = bitmap->delay_ms * NS_PER_MS;

	for (step = 0; step <= across + down; step++) {
		show_window(player, bitmap, across ? step : 0, down ? step : 0, period_ns);
		if (!step || step == across + down)
			player->due_ns += rest_ns;
	}
}

/*
 * Scales @bitmap down until it fits the display, and keeps its shape. For scrolling, it
 * is enough that it fits in one direction.
 */
static struct bitmap *fit(const struct player *player, struct bitmap *bitmap)
{
	const struct geometry *size = &player->display.size;
	double across = (double)size->width / bitmap->width;
	double down = (double)size->height / bitmap->height;
	double scale = player->options->scroll ? MAX(across, down) : MIN(across, down);
	struct bitmap *small;

	if (scale >= 1)
		return bitmap;

	small = bitmap_shrink(bitmap, MAX(bitmap->width * scale + 0.5, 1),
			      MAX(bitmap->height * scale + 0.5, 1));
	free(bitmap);
	return small;
}

static void keep(struct player *player, struct bitmap *bitmap)
{
	player->kept_size += sizeof(*bitmap) + bitmap_area(bitmap);
	if (player->kept_size > MAX_KEPT)
		errx(1, "--loop can hold at most %d MiB of images", MAX_KEPT >> 20);

	player->kept = reallocarray(player->kept, player->num_kept + 1, sizeof(*player->kept));
	if (!player->kept)
		err(1, "cannot hold the images");

	player->kept[player->num_kept++] = bitmap;
}

static void take_image(void *context, struct bitmap *bitmap)
{
	struct player *player = context;

	bitmap = fit(player, bitmap);
	play(player, bitmap);

	if (player->options->loop)
		keep(player, bitmap);
	else
		free(bitmap);
}

static void play_file(struct player *player, const char *path)
{
	bool is_stdin = !strcmp(path, "-");
	struct reader reader = { is_stdin ? stdin : fopen(path, "r"), take_image, player };

	if (!reader.in)
		err(1, "%s", path);
	if (!read_images(&reader))
		errx(1, "%s: %s", is_stdin ? "standard input" : path, reader.error);
	if (!is_stdin)
		fclose(reader.in);
}

void command_image(const struct options *options)
{
	double default_fps = options->scroll ? SCROLL_FPS : ANIMATION_FPS;
	double fps = options->fps ? options->fps : default_fps;
	struct player player = { .options = options, .period_ns = NS_PER_SECOND / fps };
	char **path = options->words;
	size_t i;

	display_open(&player.display, options->display);
	display_need_matrix(&player.display, "an image");

	if (!*path)
		play_file(&player, "-");
	for (; *path; path++)
		play_file(&player, *path);

	while (options->loop)
		for (i = 0; i < player.num_kept; i++)
			play(&player, player.kept[i]);
}
