/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Asks the user questions. If there is no answer, because the input has ended or a signal has
 * come, the program exits. Whatever must be undone then is registered with atexit().
 */
#ifndef QUESTION_H
#define QUESTION_H

#include <stdbool.h>

#define YES_OR_NO "[y]es or [n]o"

/* From now on, a signal that would end the program ends the next question instead. */
void hold_back_signals(void);
/* Ends the line of a question, and exits with that @reason. */
_Noreturn void give_up(const char *reason);

/* Asks until the user types one of the letters that @choices has in brackets, and returns it. */
char ask(const char *question, const char *choices);
/* As ask(), but returns 0 if the input is a script's and has ended. */
char ask_if_input_goes_on(const char *question, const char *choices);
unsigned int ask_number(const char *question, unsigned int min, unsigned int max);
/* Returns the answer as it was typed, without the blanks around it. */
char *ask_text(const char *question);

/* The next ask() also takes "nothing is lit" and "all is lit". For those it calls @handler. */
void offer_unlit_answers(void (*handler)(void));

/* Forgets what has been typed ahead on a terminal. */
void discard_input(void);
/* Returns whether the user has pressed Enter within @ms. */
bool wait_for_enter(unsigned int ms);

#endif
