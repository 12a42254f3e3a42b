// SPDX-License-Identifier: GPL-2.0
/* Stands in for the driver's display.c, font-file.c and chain.c, which need a real kernel. */

#include <assert.h>

#include "../../driver/chips/chain.h"
#include "../../driver/text/deadline.h"
#include "../../driver/text/parser.h"
#include "display.h"

struct max7219_chain {
	unsigned int refresh_ms;
};

unsigned int max7219_chain_get_refresh_ms(const struct max7219_chain *chain)
{
	return chain->refresh_ms;
}

int max7219_chain_set_refresh_ms(struct max7219_chain *chain, unsigned int ms)
{
	chain->refresh_ms = ms;
	return 0;
}

void max7219_display_lock_state(struct max7219_display *display)
{
}

void max7219_display_unlock_state(struct max7219_display *display)
{
}

int max7219_display_lock_for_update(struct max7219_display *display)
{
	return 0;
}

/* Renders, and checks that each chip has been given values that it can take. */
int max7219_display_update_and_unlock(struct max7219_display *display)
{
	struct max7219_registers *regs = display->registers;
	unsigned int chips = display->state.layout.chips, i;

	memset(regs, 0xff, chips * sizeof(*regs));
	max7219_state_render(&display->state, regs, false);
	for (i = 0; i < chips; i++) {
		assert(regs[i].at[MAX7219_REG_INTENSITY] <= MAX7219_MAX_INTENSITY);
		assert(regs[i].at[MAX7219_REG_SCAN_LIMIT] < MAX7219_NUM_DIGS);
	}

	display->shown = max7219_state_progress(&display->state);
	assert(display->shown.posts.notices <= MAX7219_MAX_NOTICES);
	max7219_posts_were_sent(&display->state.posts, display->shown.posts.turn, 0,
				display->state.now);

	return 0;
}

static void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	assert(memory);
	return memory;
}

const u8 *host_font_file;
size_t host_font_file_size;

int max7219_font_file_load(struct max7219_font_file *font, struct device *dev, const char *name)
{
	struct max7219_psf_file file;

	if (!host_font_file)
		return -ENOENT;
	if (max7219_psf_check(&file, host_font_file, host_font_file_size))
		return -EINVAL;

	font->psf = max7219_psf_load(&file, allocate(1, max7219_psf_memory(&file)));
	font->name = strdup(name);
	return 0;
}

void max7219_font_file_free(struct max7219_font_file *font)
{
	free(font->psf);
	free(font->name);
	*font = (struct max7219_font_file) { };
}

struct max7219_display *host_display_new(struct max7219_layout layout)
{
	struct max7219_display *display = allocate(1, sizeof(*display));
	struct max7219_properties properties = { .layout = layout };
	static bool has_glyphs;

	if (!has_glyphs)
		has_glyphs = !max7219_glyphs_init();
	assert(has_glyphs);

	max7219_tables_from_flags(&properties.layout);
	display->chain = allocate(1, sizeof(*display->chain));
	display->registers = allocate(layout.chips, sizeof(*display->registers));
	display->text_memory = allocate(max7219_state_memory(&layout), sizeof(u32));
	max7219_state_init(&display->state, &properties, display->text_memory);
	max7219_display_update_and_unlock(display);
	return display;
}

void host_display_free(struct max7219_display *display)
{
	max7219_posts_free(&display->state.posts);
	max7219_font_file_free(&display->font_file);
	free(display->text_memory);
	free(display->registers);
	free(display->chain);
	free(display);
}

int host_display_write(struct max7219_display *display, const void *bytes, size_t len)
{
	struct max7219_parser parser = { };
	int ret;

	ret = max7219_display_write_stream(display, &parser, bytes, len);
	max7219_display_end_stream(display, &parser);
	return ret;
}

void host_display_tick(struct max7219_display *display)
{
	struct max7219_state *state = &display->state;

	if (max7219_state_due(state) == MAX7219_NEVER)
		return;

	state->now = max(state->now, max7219_state_due(state));
	max7219_state_advance(state);
	max7219_display_update_and_unlock(display);
}
