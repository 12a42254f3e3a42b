// SPDX-License-Identifier: GPL-2.0
/* Documentation/ABI/testing/sysfs-class-misc-max7219 describes these. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/mm.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "attributes.h"
#include "message.h"

#define MINUTE_MS	60000
#define HOUR_MS		3600000
#define SPACES		" \t\n"

static const char * const scroll_modes[] = {
	[MAX7219_SCROLL_LOOP] = "loop",
	[MAX7219_SCROLL_BOUNCE] = "bounce",
	[MAX7219_SCROLL_ONCE] = "once",
};

static const char * const alignments[] = {
	[MAX7219_ALIGN_LEFT] = "left",
	[MAX7219_ALIGN_CENTER] = "center",
	[MAX7219_ALIGN_RIGHT] = "right",
};

/* Takes 0, or @min to @max, in decimal. */
static int parse_number(const char *buf, unsigned int min, unsigned int max, unsigned int *value)
{
	unsigned int number;

	if (kstrtouint(buf, 10, &number) || (number && number < min) || number > max)
		return -EINVAL;

	*value = number;
	return 0;
}

static int message_show(const struct max7219_state *state, char *buf)
{
	return max7219_message_read(&state->screen, buf, PAGE_SIZE - 1);
}

static int message_store(struct max7219_state *state, const char *buf, size_t len)
{
	return max7219_message_write(&state->screen, MAX7219_TEXT, buf, len);
}

static int digits_store(struct max7219_state *state, const char *buf, size_t len)
{
	return max7219_message_write(&state->screen, MAX7219_READOUT, buf, len);
}

static int intensity_show(const struct max7219_state *state, char *buf)
{
	const u8 *values = state->lamp.intensity;
	unsigned int count = state->screen.layout.chips, i;
	int len = 0;

	if (!memchr_inv(values, values[0], count))
		count = 1;

	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%u%c", values[i], i + 1 < count ? ' ' : '\n');

	return len;
}

static int intensity_store(struct max7219_state *state, const char *buf, size_t len)
{
	unsigned int chips = state->screen.layout.chips, count = 0, value;
	u8 values[MAX7219_MAX_CHIPS];
	char word[16];

	for (buf += strspn(buf, SPACES); *buf; buf += strspn(buf, SPACES)) {
		size_t word_len = strcspn(buf, SPACES);

		if (count == chips || word_len >= sizeof(word))
			return -EINVAL;

		strscpy(word, buf, word_len + 1);
		if (parse_number(word, 0, MAX7219_MAX_INTENSITY, &value))
			return -EINVAL;

		values[count++] = value;
		buf += word_len;
	}

	if (count != 1 && count != chips)
		return -EINVAL;

	max7219_lamp_set_intensity(&state->lamp, values, count);
	return 0;
}

static int decode_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "0x%02x\n", state->screen.decode);
}

static int decode_store(struct max7219_state *state, const char *buf, size_t len)
{
	return kstrtou8(buf, 0, &state->screen.decode) ? -EINVAL : 0;
}

static int test_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%d\n", state->lamp.test);
}

static int test_store(struct max7219_state *state, const char *buf, size_t len)
{
	return kstrtobool(buf, &state->lamp.test);
}

static int enable_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%d\n", state->lamp.enable);
}

static int enable_store(struct max7219_state *state, const char *buf, size_t len)
{
	bool enable;

	if (kstrtobool(buf, &enable))
		return -EINVAL;

	max7219_lamp_enable(&state->lamp, enable, state->now);
	return 0;
}

static int scan_limit_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->scan_limit);
}

static int scan_limit_store(struct max7219_state *state, const char *buf, size_t len)
{
	return parse_number(buf, 0, MAX7219_DIGITS - 1, &state->scan_limit);
}

static int blink_ms_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->lamp.blink_ms);
}

static int blink_ms_store(struct max7219_state *state, const char *buf, size_t len)
{
	unsigned int ms;

	if (parse_number(buf, 50, MINUTE_MS, &ms))
		return -EINVAL;

	max7219_lamp_blink(&state->lamp, ms, state->now);
	return 0;
}

static int refresh_ms_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->refresh_ms);
}

static int refresh_ms_store(struct max7219_state *state, const char *buf, size_t len)
{
	unsigned int ms;

	if (parse_number(buf, 100, HOUR_MS, &ms))
		return -EINVAL;

	/* Switched on, it counts from now; otherwise from the last refresh. */
	if (!state->refresh_ms)
		state->refreshed = state->now;

	state->refresh_ms = ms;
	return 0;
}

static int scroll_step_ms_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->screen.style.step_ms);
}

static int scroll_step_ms_store(struct max7219_state *state, const char *buf, size_t len)
{
	struct max7219_scroll_style style = state->screen.style;

	if (parse_number(buf, 10, MINUTE_MS, &style.step_ms))
		return -EINVAL;

	max7219_screen_set_style(&state->screen, &style, state->now);
	return 0;
}

static int scroll_pause_ms_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->screen.style.pause_ms);
}

static int scroll_pause_ms_store(struct max7219_state *state, const char *buf, size_t len)
{
	struct max7219_scroll_style style = state->screen.style;

	if (parse_number(buf, 0, MINUTE_MS, &style.pause_ms))
		return -EINVAL;

	max7219_screen_set_style(&state->screen, &style, state->now);
	return 0;
}

static int scroll_mode_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%s\n", scroll_modes[state->screen.style.mode]);
}

static int scroll_mode_store(struct max7219_state *state, const char *buf, size_t len)
{
	struct max7219_scroll_style style = state->screen.style;
	int mode = sysfs_match_string(scroll_modes, buf);

	if (mode < 0)
		return mode;

	style.mode = mode;
	max7219_screen_set_style(&state->screen, &style, state->now);
	return 0;
}

static int scroll_passes_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->passes);
}

static int scrolling_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%d\n", state->scrolling);
}

static int align_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%s\n", alignments[state->screen.align]);
}

static int align_store(struct max7219_state *state, const char *buf, size_t len)
{
	int align = sysfs_match_string(alignments, buf);

	if (align < 0)
		return align;

	state->screen.align = align;
	return 0;
}

static int fold_dots_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%d\n", state->screen.face.fold_dots);
}

static int fold_dots_store(struct max7219_state *state, const char *buf, size_t len)
{
	return kstrtobool(buf, &state->screen.face.fold_dots);
}

static int map_seg7_show(const struct max7219_state *state, char *buf)
{
	memcpy(buf, &state->screen.face.map, sizeof(state->screen.face.map));
	return sizeof(state->screen.face.map);
}

static int map_seg7_store(struct max7219_state *state, const char *buf, size_t len)
{
	if (len != sizeof(state->screen.face.map))
		return -EINVAL;

	memcpy(&state->screen.face.map, buf, len);
	return 0;
}

static int type_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%s\n", state->screen.layout.matrix ? "matrix" : "7-segment");
}

static int chips_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->screen.layout.chips);
}

static int width_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", max7219_layout_width(&state->screen.layout));
}

static int height_show(const struct max7219_state *state, char *buf)
{
	const struct max7219_layout *layout = &state->screen.layout;

	return sysfs_emit(buf, "%u\n", layout->rows * (layout->matrix ? MAX7219_TILE : 1));
}

static int num_chars_show(const struct max7219_state *state, char *buf)
{
	const struct max7219_typeface *face = &state->screen.face;
	unsigned int columns = max7219_layout_width(&state->screen.layout);

	/* The last character needs no spacing. */
	columns += max7219_typeface_spacing(face);
	return sysfs_emit(buf, "%u\n", columns / max7219_typeface_pitch(face));
}

static int chain_reversed_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%d\n", state->screen.layout.chain_reversed);
}

static int chain_reversed_store(struct max7219_state *state, const char *buf, size_t len)
{
	return kstrtobool(buf, &state->screen.layout.chain_reversed);
}

static int digits_reversed_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%d\n", state->screen.layout.digits_reversed);
}

static int digits_reversed_store(struct max7219_state *state, const char *buf, size_t len)
{
	return kstrtobool(buf, &state->screen.layout.digits_reversed);
}

static int serpentine_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%d\n", state->screen.layout.serpentine);
}

static int serpentine_store(struct max7219_state *state, const char *buf, size_t len)
{
	return kstrtobool(buf, &state->screen.layout.serpentine);
}

static int wiring_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%s\n", state->screen.layout.wiring->name);
}

static int wiring_store(struct max7219_state *state, const char *buf, size_t len)
{
	const struct max7219_wiring *wiring;

	if (len && buf[len - 1] == '\n')
		len--;

	wiring = max7219_wiring_find(buf, len);
	if (!wiring)
		return -EINVAL;

	state->screen.layout.wiring = wiring;
	return 0;
}

static int rotation_show(const struct max7219_state *state, char *buf)
{
	return sysfs_emit(buf, "%u\n", state->screen.layout.rotation);
}

static int rotation_store(struct max7219_state *state, const char *buf, size_t len)
{
	return parse_number(buf, 180, 180, &state->screen.layout.rotation);
}

static bool is_matrix(const struct max7219_layout *layout)
{
	return layout->matrix;
}

static bool is_seg7(const struct max7219_layout *layout)
{
	return !layout->matrix;
}

static bool has_code_b(const struct max7219_layout *layout)
{
	return !layout->matrix && !layout->common_anode;
}

const struct max7219_attribute max7219_attributes[] = {
	{ "message", NULL, message_show, message_store },
	{ "digits", NULL, message_show, digits_store },
	{ "intensity", NULL, intensity_show, intensity_store },
	{ "decode", has_code_b, decode_show, decode_store },
	{ "test", NULL, test_show, test_store },
	{ "enable", NULL, enable_show, enable_store },
	{ "scan_limit", NULL, scan_limit_show, scan_limit_store },
	{ "blink_ms", NULL, blink_ms_show, blink_ms_store },
	{ "refresh_ms", NULL, refresh_ms_show, refresh_ms_store },
	{ "scroll_step_ms", NULL, scroll_step_ms_show, scroll_step_ms_store },
	{ "scroll_pause_ms", NULL, scroll_pause_ms_show, scroll_pause_ms_store },
	{ "scroll_mode", NULL, scroll_mode_show, scroll_mode_store },
	{ "scroll_passes", NULL, scroll_passes_show },
	{ "scrolling", NULL, scrolling_show },
	{ "align", NULL, align_show, align_store },
	{ "fold_dots", is_seg7, fold_dots_show, fold_dots_store },
	{ "map_seg7", is_seg7, map_seg7_show, map_seg7_store },
	{ "type", NULL, type_show },
	{ "chips", NULL, chips_show },
	{ "width", NULL, width_show },
	{ "height", NULL, height_show },
	{ "num_chars", NULL, num_chars_show },
	{ "chain_reversed", NULL, chain_reversed_show, chain_reversed_store },
	{ "digits_reversed", is_seg7, digits_reversed_show, digits_reversed_store },
	{ "serpentine", is_matrix, serpentine_show, serpentine_store },
	{ "wiring", is_matrix, wiring_show, wiring_store },
	{ "rotation", is_matrix, rotation_show, rotation_store },
};
