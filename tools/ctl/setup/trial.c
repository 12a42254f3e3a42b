// SPDX-License-Identifier: GPL-2.0
/* Attaches and detaches the trial, always at the lowest brightness. */

#include <err.h>
#include <stdlib.h>

#include "../attach/driver.h"
#include "../attach/words.h"
#include "trial.h"

#define LABEL	"setup-trial"
#define NAME	"max7219-" LABEL

struct list wires_words(const struct wires *wires)
{
	struct list words = { };
	int pin;

	list_add(&words, wires->spi ? format("spi=%s", wires->spi) :
				      format("gpio=%s", wires->controller));
	for (pin = 0; pin < NUM_PINS && !wires->spi; pin++)
		list_add(&words, format("%s=%d", pin_words[pin], wires->lines[pin]));
	if (wires->inverted)
		list_add(&words, "inverted");
	if (wires->hz != USUAL_HZ)
		list_add(&words, format("speed=%u", wires->hz));

	return words;
}

void trial_start(struct display *display, const struct wires *wires, const struct list *shape)
{
	struct list words = wires_words(wires);
	static bool has_started;
	const char *problem;

	if (!has_started)
		atexit(trial_stop);
	has_started = true;

	trial_stop();
	list_add_all(&words, shape);
	words_add(&words, "intensity=0,label=" LABEL, ",");
	problem = driver_attach(words_for_driver(&words));
	if (problem)
		errx(1, "%s", problem);

	display_open_or_die(display, NAME);
}

void trial_stop(void)
{
	const char *problem = display_find(NAME) ? driver_detach(NAME) : NULL;

	if (problem)
		warnx("%s", problem);
}
