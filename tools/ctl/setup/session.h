/* SPDX-License-Identifier: GPL-2.0 */
/* One run of the command "setup", which can put the display back as it was at any question. */
#ifndef SESSION_H
#define SESSION_H

#include "../display.h"

#define LEFT_OR_RIGHT	"[l]eft or [r]ight"
#define TOP_OR_BOTTOM	"[t]op or [b]ottom"
#define ANY_EDGE	"[t]op, [b]ottom, [l]eft or [r]ight"

#define NO_ANSWER	"no answer: the settings are as they were"

struct session {
	struct display display;
	uint8_t frame[MAX_FRAME];
	char *message;
};

/* Remembers the display's content and settings. */
void session_save(struct session *session);
/* Gives the display the settings with which the questions are asked. */
void session_neutralize(const struct session *session);
void session_restore(const struct session *session, bool keep_answers);
_Noreturn void session_give_up(const struct session *session, const char *reason);

/* These give up if there is no answer. See question.h for the rest. */
char session_ask(const struct session *session, const char *question, const char *choices);
unsigned int session_ask_number(const struct session *session, const char *question,
				unsigned int min, unsigned int max);

/*
 * Lights @module, counted in reading order, and nothing else. Its first digit, or its
 * first row of pixels, gets the byte @first; the rest get @others.
 */
void session_light(const struct session *session, unsigned int module, uint8_t first,
		   uint8_t others);
/* Lights a line of a matrix in that way, and asks at which of the edges @choices it is. */
char session_ask_edge(const struct session *session, unsigned int module, uint8_t first,
		      uint8_t others, const char *choices);

/* Returns the wiring of a module that has DIG0 and bit 7 at these edges: 't', 'b', 'l' or 'r'. */
const char *wiring_with_edges(char dig0_edge, char bit7_edge);

#endif
