/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A notice is text that covers the content of a display, has its time, and goes.
 * Notices wait in a queue, and the oldest one is showing.
 */
#ifndef MAX7219_NOTICES_H
#define MAX7219_NOTICES_H

#include <linux/errno.h>
#include <linux/kconfig.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "content.h"
#include "deadline.h"

#define MAX7219_MAX_NOTICES		32
#define MAX7219_MAX_NOTICE_BYTES	1024

/* Returns how a notice scrolls on a display that has the scroll mode @usual. */
static inline enum max7219_scroll_mode max7219_notice_mode(enum max7219_scroll_mode usual)
{
	return usual == MAX7219_SCROLL_THROUGH ? usual : MAX7219_SCROLL_ONCE;
}

#if IS_ENABLED(CONFIG_MAX7219_NOTICES)
/* One notice as it was written, with the least time and the direction that held then. */
struct max7219_notice {
	unsigned int least_ms;
	enum max7219_scroll_direction direction;
	unsigned int len;
	char text[MAX7219_MAX_NOTICE_BYTES];
};

/**
 * struct max7219_notices - the notices of one display
 * @covered: the display's content, from which they also take their font and their speed
 * @least_ms: the least time that a new notice gets
 * @count: how many are showing or waiting
 * @ended: how many have had their time, or have been dismissed
 * @covered_since: when @count last rose from 0
 * @content: the notice that is showing. Its times are readings of the notice's own clock.
 * @clock: what that clock read when it was last started or stopped
 * @clock_started: when it was started, or MAX7219_NEVER while it stands
 * @send_at: while it stands, when the notice should be sent to the chips; 0 is at once
 * @queue: a ring, in which the oldest notice is at the place that @ended counts to
 *
 * A notice's clock runs only while the chips hold the notice. So neither a slow bus
 * nor a suspend takes anything from its time.
 */
struct max7219_notices {
	struct max7219_content *covered;
	unsigned int least_ms;
	unsigned int count;
	u64 ended;
	ktime_t covered_since;
	struct max7219_content content;
	ktime_t clock;
	ktime_t clock_started;
	ktime_t send_at;
	struct max7219_notice queue[MAX7219_MAX_NOTICES];
};

/* The number of u32s that max7219_notices_init() needs. No byte makes more than one cell. */
static inline size_t max7219_notices_memory(const struct max7219_layout *layout)
{
	return max7219_content_memory(layout, MAX7219_MAX_NOTICE_BYTES);
}

/* Returns how many notices are showing or waiting. */
static inline unsigned int max7219_notices_count(const struct max7219_notices *notices)
{
	return notices->count;
}

static inline u64 max7219_notices_ended(const struct max7219_notices *notices)
{
	return notices->ended;
}

static inline unsigned int max7219_notices_get_ms(const struct max7219_notices *notices)
{
	return notices->least_ms;
}

static inline void max7219_notices_set_ms(struct max7219_notices *notices, unsigned int ms)
{
	notices->least_ms = ms;
}

void max7219_notices_init(struct max7219_notices *notices, struct max7219_content *covered,
			  const struct max7219_layout *layout, u32 *memory);

int max7219_notices_write(struct max7219_notices *notices, const char *text, size_t len,
			  ktime_t now);
void max7219_notices_start_clock(struct max7219_notices *notices, ktime_t now);
void max7219_notices_stop_clock(struct max7219_notices *notices, ktime_t now);
void max7219_notices_retry(struct max7219_notices *notices, ktime_t now);

struct max7219_content *max7219_notices_render(struct max7219_notices *notices, ktime_t now);

/* A notice must be showing when these are called. */
ktime_t max7219_notices_due(const struct max7219_notices *notices);
void max7219_notices_advance(struct max7219_notices *notices, ktime_t now);

/* The notices must have been rendered, if there are any. */
size_t max7219_notices_read(const struct max7219_notices *notices, char *buf, size_t size);
#else
/* Without the option there is never a notice. */
struct max7219_notices { };

static inline size_t max7219_notices_memory(const struct max7219_layout *layout)
{
	return 0;
}

static inline unsigned int max7219_notices_count(const struct max7219_notices *notices)
{
	return 0;
}

static inline u64 max7219_notices_ended(const struct max7219_notices *notices)
{
	return 0;
}

static inline unsigned int max7219_notices_get_ms(const struct max7219_notices *notices)
{
	return 0;
}

static inline int max7219_notices_write(struct max7219_notices *notices, const char *text,
					size_t len, ktime_t now)
{
	return -EOPNOTSUPP;
}

static inline struct max7219_content *max7219_notices_render(struct max7219_notices *notices,
							     ktime_t now)
{
	return NULL;
}

static inline ktime_t max7219_notices_due(const struct max7219_notices *notices)
{
	return MAX7219_NEVER;
}

static inline size_t max7219_notices_read(const struct max7219_notices *notices, char *buf,
					  size_t size)
{
	return 0;
}

static inline void max7219_notices_set_ms(struct max7219_notices *notices, unsigned int ms) { }
static inline void max7219_notices_init(struct max7219_notices *notices,
					struct max7219_content *covered,
					const struct max7219_layout *layout, u32 *memory) { }
static inline void max7219_notices_start_clock(struct max7219_notices *notices, ktime_t now) { }
static inline void max7219_notices_stop_clock(struct max7219_notices *notices, ktime_t now) { }
static inline void max7219_notices_retry(struct max7219_notices *notices, ktime_t now) { }
static inline void max7219_notices_advance(struct max7219_notices *notices, ktime_t now) { }
#endif

#endif
