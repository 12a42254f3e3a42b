/* SPDX-License-Identifier: GPL-2.0 */
/* The progress of a display is what it does by itself, and what programs can wait for. */
#ifndef MAX7219_PROGRESS_H
#define MAX7219_PROGRESS_H

#include <linux/types.h>

#include "../text/posts.h"

struct kernfs_node;

/**
 * struct max7219_progress - how far the lines and the posts of a display have got
 * @passes: the passes that the widest line of the content has completed
 * @scrolling: some line of the content has steps left
 * @posts: how the posts stand
 */
struct max7219_progress {
	unsigned int passes;
	bool scrolling;
	struct max7219_posts_progress posts;
};

/* The attributes whose poll() is woken when they change. Any may be NULL. */
struct max7219_progress_files {
	struct kernfs_node *passes, *notices, *notices_ended, *posts;
};

#endif
