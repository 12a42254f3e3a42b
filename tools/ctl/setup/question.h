/* SPDX-License-Identifier: GPL-2.0 */
/* Asks the user questions, in a way that lets the caller clean up if it is told to quit. */
#ifndef QUESTION_H
#define QUESTION_H

enum { END_OF_INPUT = -1, INTERRUPTED = -2 };

/* From now on, a signal that would end the program ends the next question instead. */
void hold_back_signals(void);

/*
 * Asks until the user types one of the letters that @choices has in brackets. Returns
 * that letter, END_OF_INPUT or INTERRUPTED.
 */
int ask_question(const char *question, const char *choices);
/* The same for a number from @min, which is not negative, to @max. */
int ask_number(const char *question, int min, int max);

#endif
