// SPDX-License-Identifier: GPL-2.0
/* Writes back only what differs, because a write can change more than its own attribute. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../common/attributes.h"
#include "../common/files.h"
#include "../common/format.h"
#include "snapshot.h"

/* An attribute of bytes: the frame, or the map of a 7-segment display. */
struct bytes {
	uint8_t values[MAX_FRAME];
	size_t len;
};

struct snapshot {
	struct display display;
	/* The attributes in the order in which they must be written, and their values. */
	struct list names, values;
	const char *message;
	bool is_scrolling;
	struct bytes frame, map;
};

/* These depend on others, or are the content, and so are restored after the rest or never. */
static const char * const late_names[] = {
	"message", "digits", "notice", "decode", "scan_limit", NULL
};

static bool is_among(const char * const *names, const char *name)
{
	while (*names && strcmp(*names, name))
		names++;

	return *names;
}

static void remember(struct snapshot *snapshot, const char *name)
{
	if (!display_has(&snapshot->display, name))
		return;

	list_add(&snapshot->names, format("%s", name));
	list_add(&snapshot->values, format("%s", display_get_or_die(&snapshot->display, name)));
}

static struct bytes read_bytes(const struct display *display, const char *name)
{
	struct bytes bytes = { };

	bytes.len = read_file(display_path(display, name), bytes.values, sizeof(bytes.values));
	return bytes;
}

struct snapshot *snapshot_take(const struct display *display)
{
	struct snapshot *snapshot = calloc(1, sizeof(*snapshot));
	const struct attribute *attribute;

	if (!snapshot)
		err(1, "cannot hold the display's settings");

	/* In this table, each flag comes before the tables that writing it fills in. */
	snapshot->display = *display;
	for (attribute = attributes; attribute->name; attribute++)
		if (attribute->allowed && !is_among(late_names, attribute->name))
			remember(snapshot, attribute->name);
	remember(snapshot, "decode");
	remember(snapshot, "scan_limit");

	snapshot->message = format("%s", display_get_or_die(display, "message"));
	snapshot->is_scrolling = display_has(display, "scrolling") &&
				 display_number_or_die(display, "scrolling");
	snapshot->frame = read_bytes(display, "frame");
	snapshot->map = read_bytes(display, "map_seg7");

	return snapshot;
}

static bool has_bytes(const struct display *display, const char *name, const struct bytes *bytes)
{
	return !memcmp(read_bytes(display, name).values, bytes->values, bytes->len);
}

static void restore_bytes(const struct display *display, const char *name,
			  const struct bytes *bytes)
{
	if (bytes->len && display_try_write(display, name, bytes->values, bytes->len))
		warnx("cannot put %s back", name);
}

/* The driver does not tell whether text was written to "digits", but the picture does. */
static void restore_text(const struct snapshot *snapshot)
{
	const struct display *display = &snapshot->display;

	if (!snapshot->is_scrolling && !display_try_set(display, "digits", snapshot->message) &&
	    has_bytes(display, "frame", &snapshot->frame))
		return;

	if (display_try_set(display, "message", snapshot->message))
		warnx("cannot put the text back");
}

/* The driver makes scan_limit follow digit_lines, until someone writes it. */
static bool is_kept(const char * const *kept, const char *name)
{
	return is_among(kept, strcmp(name, "scan_limit") ? name : "digit_lines");
}

void snapshot_restore(const struct snapshot *snapshot, const char * const *kept)
{
	const struct display *display = &snapshot->display;
	size_t i;

	/* One of these can be refused: Code B, if the segments have been found on other bits. */
	for (i = 0; i < snapshot->names.count; i++) {
		const char *name = snapshot->names.items[i], *value = snapshot->values.items[i];

		if (!is_kept(kept, name) &&
		    strcmp(find_line(display_path(display, name), "") ?: "", value) &&
		    display_try_set(display, name, value))
			warnx("cannot set %s back to %s", name, value);
	}

	if (!has_bytes(display, "map_seg7", &snapshot->map))
		restore_bytes(display, "map_seg7", &snapshot->map);
	if (*snapshot->message)
		restore_text(snapshot);
	else
		restore_bytes(display, "frame", &snapshot->frame);
}
