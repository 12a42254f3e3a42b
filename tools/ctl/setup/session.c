// SPDX-License-Identifier: GPL-2.0
/* What both ways of "setup" need: saving a display, lighting patterns and asking about them. */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "question.h"
#include "session.h"

/*
 * The attributes that setup changes. Each is set to @neutral, if it has one, while the
 * questions are asked, and @saved keeps the value that it had. @is_answer marks those
 * that setup is there to find; the others are always put back. Writing a flag fills in
 * a table, so the flags come before the tables.
 */
static struct setting {
	const char *name, *neutral;
	bool is_answer;
	char *saved;
} settings[] = {
	{ "chain_reversed", "0", true }, { "digits_reversed", "0", true },
	{ "serpentine", "0", true }, { "rotation", "0", true }, { "wiring", "fc16", true },
	{ "module_order", NULL, true }, { "module_turns", NULL, true },
	{ "digit_lines", NULL, true }, { "segment_bits", USUAL_SEGMENT_BITS, true },
	{ "enable", "1" }, { "test", "0" }, { "blink_ms", "0" }, { "decode", "0" },
	{ "invert", "0" }, { "scroll_step_ms", "0" }, { "scroll_direction", "left" },
	{ "align", "left" }, { "font", "normal" },
	{ }
};

void session_save(struct session *session)
{
	const struct display *display = &session->display;
	struct setting *setting;

	display_read(display, "frame", session->frame, sizeof(session->frame));
	session->message = strdup(display_get(display, "message"));

	for (setting = settings; setting->name; setting++)
		if (display_has(display, setting->name))
			setting->saved = strdup(display_get(display, setting->name));
}

void session_neutralize(const struct session *session)
{
	const struct setting *setting;

	for (setting = settings; setting->name; setting++)
		if (setting->saved && setting->neutral)
			display_set(&session->display, setting->name, setting->neutral);
}

void session_restore(const struct session *session, bool keep_answers)
{
	const struct display *display = &session->display;
	const struct setting *setting;

	/* One of these can be refused: Code B, if the segments have been found on other bits. */
	for (setting = settings; setting->name; setting++)
		if (setting->saved && !(keep_answers && setting->is_answer) &&
		    display_try_set(display, setting->name, setting->saved))
			warnx("cannot set %s back to %s", setting->name, setting->saved);

	if (session->message && *session->message)
		display_set(display, "message", session->message);
	else
		display_write(display, "frame", session->frame, frame_size(&display->size));
}

void session_give_up(const struct session *session, const char *reason)
{
	session_restore(session, false);
	putchar('\n');
	fflush(stdout);
	errx(1, "%s", reason);
}

static int answered(const struct session *session, int answer)
{
	if (answer < 0)
		session_give_up(session, NO_ANSWER);

	return answer;
}

char session_ask(const struct session *session, const char *question, const char *choices)
{
	return answered(session, ask_question(question, choices));
}

unsigned int session_ask_number(const struct session *session, const char *question,
				unsigned int min, unsigned int max)
{
	return answered(session, ask_number(question, min, max));
}

void session_light(const struct session *session, unsigned int module, uint8_t first,
		   uint8_t others)
{
	const struct display *display = &session->display;
	unsigned int bytes = display->digits_per_chip, column = module % display->columns, i;
	uint8_t frame[MAX_FRAME] = { };
	uint8_t *row = frame + (module - column) * bytes;

	for (i = 0; i < bytes; i++) {
		unsigned int at = display->size.matrix ? i * display->columns + column :
							 column * bytes + i;

		row[at] = i ? others : first;
	}

	display_write(display, "frame", frame, frame_size(&display->size));
}

char session_ask_edge(const struct session *session, unsigned int module, uint8_t first,
		      uint8_t others, const char *choices)
{
	session_light(session, module, first, others);
	return session_ask(session, "A line is lit. At which edge of its module", choices);
}

const char *wiring_with_edges(char dig0_edge, char bit7_edge)
{
	static const char * const names[] = {
		"dr0cr0rr0", "dr0cr0rr1", "generic", "dr0cr1rr1",
		"fc16", "dr1cr0rr1", "parola", "icstation",
	};

	return names[4 * (dig0_edge == 't' || dig0_edge == 'b') +
		     2 * (bit7_edge == 'r' || bit7_edge == 't') +
		     (dig0_edge == 'b' || dig0_edge == 'l')];
}
