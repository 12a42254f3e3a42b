// SPDX-License-Identifier: GPL-2.0
/* Puts a display's present layout into an "attach" or a "set" that a user can paste. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../attach/driver.h"
#include "../attach/words.h"
#include "../common/chain.h"
#include "../saved/settings.h"
#include "layout.h"
#include "offer.h"

#define SAFE_IN_SHELL "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.:=@/"

static const char * const other_layout_words[] = {
	"chips", "rows", "matrix", "digits", "common_anode", NULL
};

static void print_word(const char *word)
{
	if (!word[strspn(word, SAFE_IN_SHELL)]) {
		printf(" %s", word);
		return;
	}

	fputs(" '", stdout);
	for (; *word; word++)
		fputs(*word == '\'' ? "'\\''" : format("%c", *word), stdout);
	putchar('\'');
}

/* Returns where the part of @words starts that describes @display. */
static size_t find_part(const struct display *display, const struct list *words)
{
	unsigned int first;
	size_t part;

	if (!chain_is_zone_or_die(display, &first))
		return 0;

	for (part = 0; part < words->count; part = words_end_of_part(words, part))
		if (!strcmp(words->items[part], "zone") &&
		    strtoul(words_value(words, part, "first") ?: "0", NULL, 0) == first)
			break;

	return part;
}

void replace_layout(struct list *words, size_t part, const struct list *layout)
{
	size_t i;

	words_remove_all(words, part, layout_attributes);
	words_remove_all(words, part, other_layout_words);
	for (i = 0; i < layout->count; i++)
		list_insert(words, words_end_of_part(words, part), layout->items[i]);
}

void print_attach_command(const struct list *words)
{
	size_t i;

	fputs("sudo max7219ctl attach --save", stdout);
	for (i = 0; i < words->count; i++)
		print_word(words->items[i]);
	putchar('\n');
}

/* A saved setting is applied after the words of "attach", and would undo them. */
static void offer_forget(const struct display *display)
{
	struct saved_file file = settings_read_or_die(display->name);
	const char * const *name;
	struct list saved = { };

	for (name = layout_attributes; *name; name++)
		if (settings_have(&file, *name))
			list_add(&saved, format("%s", *name));

	if (saved.count)
		printf("sudo max7219ctl -d %s forget %s\n", display->name, list_join(&saved, " "));
}

void offer_attach(const struct display *display, const struct list *layout)
{
	struct list words = { };

	words_add(&words, driver_line_of(display->name) ?: "", ",;");
	replace_layout(&words, find_part(display, &words), layout);

	puts("\nTo keep it, also after a reboot, attach it anew:\n");
	offer_forget(display);
	printf("sudo max7219ctl detach %s\n", display->name);
	print_attach_command(&words);
}

void offer_set(const struct display *display)
{
	const char * const *name;

	printf("\nTo keep it, also after a reboot:\n\nsudo max7219ctl -d %s set --save",
	       display->name);
	for (name = layout_attributes; *name; name++)
		if (display_has(display, *name))
			print_word(format("%s=%s", *name, display_get_or_die(display, *name)));
	putchar('\n');
}
