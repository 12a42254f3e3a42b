// SPDX-License-Identifier: GPL-2.0
/* Keeps the queue of notices, draws the one that is showing, and decides when it ends. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "deadline.h"
#include "message.h"
#include "notices.h"

#define DEFAULT_LEAST_MS	3000
#define RETRY_MS		100

/* U+200E and U+200F, which take no room. */
#define LEFT_TO_RIGHT_MARK	"\xe2\x80\x8e"
#define RIGHT_TO_LEFT_MARK	"\xe2\x80\x8f"

void max7219_notices_init(struct max7219_notices *notices, struct max7219_content *covered,
			  const struct max7219_layout *layout, u32 *memory)
{
	memset(notices, 0, sizeof(*notices));
	notices->covered = covered;
	notices->least_ms = DEFAULT_LEAST_MS;
	notices->clock_started = MAX7219_NEVER;
	max7219_content_init(&notices->content, layout, memory, MAX7219_MAX_NOTICE_BYTES);
}

static const struct max7219_notice *showing(const struct max7219_notices *notices)
{
	return &notices->queue[(unsigned int)notices->ended % MAX7219_MAX_NOTICES];
}

static ktime_t read_clock(const struct max7219_notices *notices, ktime_t now)
{
	if (notices->clock_started == MAX7219_NEVER)
		return notices->clock;

	return notices->clock + (now - notices->clock_started);
}

/* Call this when the chips hold the notice that is showing. It may have been called before. */
void max7219_notices_start_clock(struct max7219_notices *notices, ktime_t now)
{
	if (notices->clock_started == MAX7219_NEVER)
		notices->clock_started = now;
}

void max7219_notices_stop_clock(struct max7219_notices *notices, ktime_t now)
{
	notices->clock = read_clock(notices, now);
	notices->clock_started = MAX7219_NEVER;
}

/* Call this when a transfer has failed. The notice's time stands until it has been sent again. */
void max7219_notices_retry(struct max7219_notices *notices, ktime_t now)
{
	max7219_notices_stop_clock(notices, now);
	notices->send_at = ktime_add_ms(now, RETRY_MS);
}

static bool starts_with(const struct max7219_notice *notice, const char *mark)
{
	return notice->len >= strlen(mark) && !memcmp(notice->text, mark, strlen(mark));
}

/* Notices in Hebrew and in English may wait in one queue, so each can name its own way. */
static enum max7219_scroll_direction direction_of(const struct max7219_notice *notice,
						  enum max7219_scroll_direction usual)
{
	if (starts_with(notice, RIGHT_TO_LEFT_MARK))
		return MAX7219_SCROLL_RIGHT;
	if (starts_with(notice, LEFT_TO_RIGHT_MARK))
		return MAX7219_SCROLL_LEFT;

	return usual;
}

/* This cannot fail, because the display has that font already. */
static void take_font(struct max7219_content *content, const struct max7219_font *font)
{
	max7219_content_set_font(content, font->kind, font->psf);
	memcpy(&content->font, font, sizeof(*font));
}

/* Gives the notice those settings of the display that may change while it shows. */
static void follow_the_display(struct max7219_notices *notices)
{
	const struct max7219_content *covered = notices->covered;
	struct max7219_content *content = &notices->content;

	if (memcmp(&content->font, &covered->font, sizeof(content->font)))
		take_font(content, &covered->font);

	content->style.step_ms = covered->style.step_ms;
	content->style.pause_ms = covered->style.pause_ms;
	content->align = covered->align;
}

static void begin_notice(struct max7219_notices *notices)
{
	const struct max7219_notice *notice = showing(notices);
	struct max7219_scroll_style *style = &notices->content.style;
	unsigned int y;

	notices->clock = 0;
	notices->clock_started = MAX7219_NEVER;
	notices->send_at = 0;

	style->mode = max7219_notice_mode(notices->covered->style.mode);
	style->direction = notice->direction;
	style->stop_at = ktime_add_ms(0, notice->least_ms);

	/* The last notice's font file may be gone, and another one have its address. */
	take_font(&notices->content, &notices->covered->font);
	max7219_message_put(&notices->content, MAX7219_TEXT, notice->text, notice->len);

	/* It may have the same text as the one before it. */
	for (y = 0; y < notices->content.num_rows; y++)
		notices->content.rows[y].scroll = (struct max7219_scroll) { };
}

static void end_notice(struct max7219_notices *notices, ktime_t now)
{
	notices->ended++;
	if (--notices->count)
		begin_notice(notices);
	else
		max7219_content_leave_out_time(notices->covered, notices->covered_since, now);
}

static bool is_empty_line(const char *text, size_t len)
{
	while (len && (text[len - 1] == '\n' || text[len - 1] == '\r'))
		len--;

	return !len;
}

/*
 * Adds a notice to the queue. An empty line instead ends the notice that is showing, if
 * there is one. If this fails, it has changed nothing.
 */
int max7219_notices_write(struct max7219_notices *notices, const char *text, size_t len,
			  ktime_t now)
{
	unsigned int place = (unsigned int)(notices->ended + notices->count) % MAX7219_MAX_NOTICES;
	struct max7219_notice *notice = &notices->queue[place];
	int ret;

	if (len > MAX7219_MAX_NOTICE_BYTES)
		return -EMSGSIZE;

	if (is_empty_line(text, len)) {
		if (notices->count)
			end_notice(notices, now);
		return 0;
	}

	ret = max7219_message_check(notices->covered, MAX7219_TEXT, text, len);
	if (ret)
		return ret;
	if (notices->count == MAX7219_MAX_NOTICES)
		return -EBUSY;

	notice->least_ms = notices->least_ms;
	notice->len = len;
	memcpy(notice->text, text, len);
	notice->direction = direction_of(notice, notices->covered->style.direction);

	if (!notices->count++) {
		notices->covered_since = now;
		begin_notice(notices);
	}

	return 0;
}

/* Returns the notice that is showing, with its frame up to date, or NULL if there is none. */
struct max7219_content *max7219_notices_render(struct max7219_notices *notices, ktime_t now)
{
	if (!notices->count)
		return NULL;

	follow_the_display(notices);
	max7219_content_render(&notices->content, read_clock(notices, now));
	return &notices->content;
}

/* Returns the reading of the clock at which the notice takes its next step, or else ends. */
static ktime_t next_event(const struct max7219_notices *notices)
{
	const struct max7219_content *content = &notices->content;
	ktime_t step = max7219_content_due(content);
	bool rests = content->style.mode == MAX7219_SCROLL_ONCE;
	ktime_t end = content->style.stop_at;
	unsigned int y;

	if (step != MAX7219_NEVER)
		return step;

	/* A line that has scrolled rests at its end, unless it has moved through and is gone. */
	for (y = 0; y < content->num_rows; y++)
		if (content->rows[y].scroll.span)
			end = max(end, ktime_add_ms(content->rows[y].scroll.since,
						    rests ? content->style.pause_ms : 0));

	return end;
}

/* Returns when the notice next changes or, while its clock stands, when it should be sent. */
ktime_t max7219_notices_due(const struct max7219_notices *notices)
{
	if (notices->clock_started == MAX7219_NEVER)
		return notices->send_at;

	return notices->clock_started + (next_event(notices) - notices->clock);
}

/* Scrolls the notice or ends it, if it is time to. */
void max7219_notices_advance(struct max7219_notices *notices, ktime_t now)
{
	if (notices->clock_started == MAX7219_NEVER || now < max7219_notices_due(notices))
		return;

	if (max7219_content_due(&notices->content) != MAX7219_NEVER)
		max7219_content_advance(&notices->content, read_clock(notices, now));
	else
		end_notice(notices, now);
}

/* Writes the notice that is showing into @buf, or else an empty line. Returns the length. */
size_t max7219_notices_read(const struct max7219_notices *notices, char *buf, size_t size)
{
	if (notices->count)
		return max7219_message_read(&notices->content, buf, size);

	*buf = '\n';
	return 1;
}
