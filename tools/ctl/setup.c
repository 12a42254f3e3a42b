// SPDX-License-Identifier: GPL-2.0
/*
 * The command "setup" finds out how the modules are wired and mounted. It lights
 * patterns with the default settings, asks the user where they appear, and works out
 * the right settings from the answers.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "config.h"
#include "lines.h"
#include "question.h"

#define LEFT_OR_RIGHT	"[l]eft or [r]ight"
#define TOP_OR_BOTTOM	"[t]op or [b]ottom"
#define ANY_EDGE	"[t]op, [b]ottom, [l]eft or [r]ight"

#define NO_ANSWER	"no answer: the settings are as they were"
#define NO_MATCH	"no settings fit this display, so they are as they were.\n" \
			"Are the numbers of chips, rows and digits right?\n" \
			"Are all modules of one kind, and all in a row the same way up?"

/* A digit takes this many pixels in the normal font, with the gap after it. */
#define DIGIT_PIXELS 6

/*
 * The attributes that setup changes. Each is set to @neutral while the questions are
 * asked, and @saved keeps the value that it had. @is_answer marks those that setup is
 * there to find; the others are always put back.
 */
static struct setting {
	const char *name, *neutral;
	bool is_answer;
	char *saved;
} settings[] = {
	{ "chain_reversed", "0", true }, { "digits_reversed", "0", true },
	{ "serpentine", "0", true }, { "rotation", "0", true }, { "wiring", "fc16", true },
	{ "enable", "1" }, { "test", "0" }, { "blink_ms", "0" }, { "decode", "0" },
	{ "invert", "0" }, { "scroll_step_ms", "0" }, { "scroll_direction", "left" },
	{ "align", "left" }, { "font", "normal" },
	{ }
};

struct session {
	struct display display;
	uint8_t frame[MAX_FRAME];
	char *message;
	/* The answers come from a program or a file, and not from a terminal. */
	bool scripted;
};

static void save(struct session *session)
{
	const struct display *display = &session->display;
	struct setting *setting;

	display_read(display, "frame", session->frame, sizeof(session->frame));
	session->message = strdup(display_get(display, "message"));

	for (setting = settings; setting->name; setting++) {
		if (display_has(display, setting->name)) {
			setting->saved = strdup(display_get(display, setting->name));
			display_set(display, setting->name, setting->neutral);
		}
	}
}

static void restore(const struct session *session, bool keep_answers)
{
	const struct display *display = &session->display;
	const struct setting *setting;

	for (setting = settings; setting->name; setting++)
		if (setting->saved && !(keep_answers && setting->is_answer))
			display_set(display, setting->name, setting->saved);

	if (session->message && *session->message)
		display_set(display, "message", session->message);
	else
		display_write(display, "frame", session->frame, frame_size(&display->size));
}

static _Noreturn void give_up(const struct session *session, const char *reason)
{
	restore(session, false);
	putchar('\n');
	fflush(stdout);
	errx(1, "%s", reason);
}

/* Returns the letter that the user has chosen, or gives up if there is no answer. */
static char ask(const struct session *session, const char *question, const char *choices)
{
	int answer = ask_question(question, choices);

	if (answer < 0)
		give_up(session, NO_ANSWER);

	return answer;
}

/*
 * Lights the leftmost module of @row, and nothing else. Its first digit, or its first
 * row of pixels, gets the byte @first; the rest get @others.
 */
static void light_module(const struct session *session, unsigned int row, uint8_t first,
			 uint8_t others)
{
	const struct display *display = &session->display;
	const struct geometry *size = &display->size;
	unsigned int bytes = display->digits_per_chip, i;
	uint8_t frame[MAX_FRAME] = { };
	uint8_t *module = frame + row * display->columns * bytes;

	for (i = 0; i < bytes; i++)
		module[size->matrix ? i * display->columns : i] = i ? others : first;

	display_write(display, "frame", frame, frame_size(size));
}

static void find_order(const struct session *session)
{
	const struct display *display = &session->display;
	bool stacked = display->size.matrix && display->rows > 1, rotated;
	char side;

	light_module(session, 0, 0xff, 0xff);
	rotated = stacked && ask(session, "One module is lit. In which row", TOP_OR_BOTTOM) == 'b';
	side = display->columns > 1 ?
		ask(session, "At which end of its row is the lit module", LEFT_OR_RIGHT) : 0;

	if (stacked && side) {
		light_module(session, 1, 0xff, 0xff);
		if (ask(session, "And the one that is lit now", LEFT_OR_RIGHT) != side)
			display_set(display, "serpentine", "1");
	}

	if (rotated)
		display_set(display, "rotation", "180");
	if (side == (rotated ? 'l' : 'r'))
		display_set(display, "chain_reversed", "1");
}

static char ask_edge(const struct session *session, unsigned int row, uint8_t first, uint8_t others,
		     const char *choices)
{
	light_module(session, row, first, others);
	return ask(session, "A line is lit. At which edge of its module", choices);
}

static void find_wiring(const struct session *session)
{
	static const char * const names[] = {
		"dr0cr0rr0", "dr0cr0rr1", "generic", "dr0cr1rr1",
		"fc16", "dr1cr0rr1", "parola", "icstation",
	};
	const struct display *display = &session->display;
	/* Ask about the row where the chain starts: a serpentine never turns it upside down. */
	bool rotated = display_number(display, "rotation");
	unsigned int row = rotated ? display->rows - 1 : 0;
	char dig0_edge = ask_edge(session, row, 0xff, 0, ANY_EDGE);
	bool digit_rows = dig0_edge == 't' || dig0_edge == 'b';
	char bit7_edge = ask_edge(session, row, 0x80, 0x80,
				  digit_rows ? LEFT_OR_RIGHT : TOP_OR_BOTTOM);

	/*
	 * With a single column, find_order() had no way to detect a serpentine. It
	 * shows here, as a second module that is upside down.
	 */
	if (display->columns == 1 && display->rows > 1 &&
	    ask_edge(session, rotated ? row - 1 : 1, 0xff, 0,
		     digit_rows ? TOP_OR_BOTTOM : LEFT_OR_RIGHT) != dig0_edge)
		display_set(display, "serpentine", "1");

	display_set(display, "wiring",
		    names[4 * digit_rows + 2 * (bit7_edge == 'r' || bit7_edge == 't') +
			  (dig0_edge == 'b' || dig0_edge == 'l')]);
}

static void find_digit_order(const struct session *session)
{
	if (session->display.digits_per_chip == 1)
		return;

	light_module(session, 0, 0x7f, 0x01);
	if (ask(session, "An 8 is lit beside dashes. At which end of them", LEFT_OR_RIGHT) == 'r')
		display_set(&session->display, "digits_reversed", "1");
}

/* Fills every row with digits that count up. Each row starts with its own number. */
static void show_counting(const struct display *display)
{
	unsigned int count = display->size.width;
	char text[MAX_LINE], *end = text;
	unsigned int row, i;

	if (display->size.matrix)
		count = count / DIGIT_PIXELS + 1;

	for (row = 0; row < display->rows; row++) {
		for (i = 0; i < count; i++)
			*end++ = '0' + (row + 1 + i) % 10;
		*end++ = '\n';
	}

	display_write(display, "message", text, end - text);
}

/*
 * The questions assume that all modules are wired alike, and mounted in a way that the
 * settings can describe. Only the user can tell whether that is true.
 */
static void confirm_result(const struct session *session)
{
	int answer;

	show_counting(&session->display);
	puts("The display now counts 1234... from the left, as far as it has room.");
	if (session->display.rows > 1)
		puts("The second row starts with 2, and so on.");

	answer = ask_question("Is the text upright, in order and easy to read", "[y]es or [n]o");

	/* A script that knows its display need not answer this. */
	if (answer == END_OF_INPUT && session->scripted)
		puts("\nThere is no answer to that, so the result is unchecked.");
	else if (answer < 0)
		give_up(session, NO_ANSWER);
	else if (answer == 'n')
		give_up(session, NO_MATCH);
}

void command_setup(const struct options *options)
{
	struct session session = { .scripted = !isatty(STDIN_FILENO) };

	display_open(&session.display, options->display);

	hold_back_signals();
	puts("Hold the display as it is to be read. Ctrl-C leaves all as it was.");
	save(&session);

	find_order(&session);
	if (session.display.size.matrix)
		find_wiring(&session);
	else
		find_digit_order(&session);
	confirm_result(&session);

	restore(&session, true);
	puts("\nThe display is set, until the next boot.");
	print_config(&session.display);
}
