// SPDX-License-Identifier: GPL-2.0
/* Reads numbers as C and Arduino write them, and passes over comments and parts under "#if 0". */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "c-words.h"

#define LINE_ENDS "\r\n"

bool name_ends_with(const char *name, const char *end)
{
	return strlen(name) >= strlen(end) && !strcasecmp(name + strlen(name) - strlen(end), end);
}

static bool is_in_name(char c)
{
	return isalnum((unsigned char)c) || c == '_';
}

/* Copies the name or number that comes next, which may be empty. */
static void take_word(struct c_words *words)
{
	size_t len = 0;

	for (; is_in_name(*words->next); words->next++)
		if (len < sizeof(words->word) - 1)
			words->word[len++] = *words->next;

	words->word[len] = '\0';
}

/* Arduino has names for binary numbers, such as B0110. Some editors write a byte's bits alone. */
static bool parse_number(const char *word, uint64_t *value)
{
	const char *digits = word + (*word == 'B' ? 1 : strncasecmp(word, "0b", 2) ? 0 : 2);
	bool is_binary = digits != word || (strlen(word) == 8 && strspn(word, "01") == 8);
	char *end;

	errno = 0;
	*value = strtoull(digits, &end, is_binary ? 2 : 0);
	return end != digits && !errno && !end[strspn(end, "uUlL")];
}

/* Returns false if the last word is neither a number, nor defined as one. */
static bool find_value(struct c_words *words)
{
	unsigned int i = words->num_defines;

	if (parse_number(words->word, &words->value))
		return true;

	while (i--) {
		words->value = words->defines[i].value;
		if (!strcmp(words->defines[i].name, words->word))
			return true;
	}

	return false;
}

/* Reads the next word of a directive. Returns false if it has no known value. */
static bool take_value(struct c_words *words)
{
	words->next += strspn(words->next, " \t(");
	take_word(words);
	return find_value(words);
}

/* A name may stand for a number together with the comma after it. */
static bool is_at_end_of_directive(const struct c_words *words)
{
	const char *rest = words->next + strspn(words->next, " \t),");

	return strchr(LINE_ENDS, *rest) || !strncmp(rest, "//", 2) || !strncmp(rest, "/*", 2);
}

static void define(struct c_words *words)
{
	struct c_define new;

	/* In XBM a name is made from that of the file, which may have points and dashes. */
	take_value(words);
	for (; *words->next == '.' || *words->next == '-'; take_word(words))
		words->next++;

	memcpy(new.name, words->word, C_NAME_SIZE);
	if (!take_value(words) || !is_at_end_of_directive(words))
		return;

	new.value = words->value;
	if (words->num_defines < C_MAX_DEFINES)
		words->defines[words->num_defines++] = new;
	if (name_ends_with(new.name, "_width"))
		words->width = new.value;
	if (name_ends_with(new.name, "_height"))
		words->height = new.value;
}

static bool word_is(const struct c_words *words, const char *word)
{
	return !strcmp(words->word, word);
}

/* A condition that depends on other files, or that is more than one word, counts as true. */
static bool condition_is_false(struct c_words *words)
{
	if (word_is(words, "ifndef"))
		return take_value(words);
	if (!word_is(words, "if") && !word_is(words, "elif"))
		return false;

	return take_value(words) && !words->value && is_at_end_of_directive(words);
}

/* Goes to the #endif of this branch, or with @may_take_another to the next branch that is true. */
static void skip_branch(struct c_words *words, bool may_take_another)
{
	unsigned int depth = 0;

	while (*words->next) {
		words->next += strcspn(words->next, LINE_ENDS);
		words->next += strspn(words->next, " \t" LINE_ENDS);
		if (*words->next != '#')
			continue;

		words->next += strspn(words->next, "# \t");
		take_word(words);
		if (!strncmp(words->word, "if", 2))
			depth++;
		else if (word_is(words, "endif") && !depth--)
			return;
		else if (!depth && may_take_another && !strncmp(words->word, "el", 2) &&
			 !condition_is_false(words))
			return;
	}
}

static void obey_directive(struct c_words *words)
{
	words->next += strspn(words->next, "# \t");
	take_word(words);

	if (word_is(words, "define"))
		define(words);
	else if (word_is(words, "else") || word_is(words, "elif"))
		skip_branch(words, false);
	else if (condition_is_false(words))
		skip_branch(words, true);

	/* A comment that starts here may go on in the next line. */
	while (!strchr(LINE_ENDS, *words->next) && strncmp(words->next, "/*", 2))
		words->next++;
}

/* The converter image2cpp gives an image's size only in a comment. */
static void skip_comment(struct c_words *words, const char *end)
{
	unsigned int width, height;
	int len;

	while (words->next < end) {
		if (!is_in_name(*words->next)) {
			words->next++;
			continue;
		}

		take_word(words);
		len = 0;
		if (sscanf(words->word, "%5ux%5upx%n", &width, &height, &len) == 2 && len) {
			words->width = width;
			words->height = height;
			words->size_is_from_comment = true;
		}
	}
}

/* Any byte beyond ASCII counts as a blank: it may be of a byte-order mark or a no-break space. */
static void skip_blanks(struct c_words *words)
{
	for (;;) {
		const char *at = words->next, *end;

		if (*at == '#') {
			obey_directive(words);
		} else if (!strncmp(at, "//", 2)) {
			skip_comment(words, at + strcspn(at, LINE_ENDS));
		} else if (!strncmp(at, "/*", 2)) {
			end = strstr(at + 2, "*/");
			skip_comment(words, end ? end + 2 : strchr(at, '\0'));
		} else if (*at && !isgraph((unsigned char)*at)) {
			words->next++;
		} else {
			return;
		}
	}
}

/* Passes over a string or a character in quotes. A plain character is a number. */
static int take_quoted(struct c_words *words)
{
	const char *start = words->next, *at = start + 1;

	for (; *at != *start && !strchr(LINE_ENDS, *at); at++)
		at += *at == '\\' && at[1];

	words->next = at + (*at == *start);
	words->value = (unsigned char)start[1];
	return *start == '\'' && at == start + 2 ? C_NUMBER : *start;
}

int c_next_word(struct c_words *words)
{
	skip_blanks(words);
	take_word(words);

	if (word_is(words, "true") || word_is(words, "false"))
		snprintf(words->word, C_NAME_SIZE, "%d", word_is(words, "true"));
	if (*words->word)
		return find_value(words) ? C_NUMBER : C_NAME;
	if (*words->next == '"' || *words->next == '\'')
		return take_quoted(words);

	return *words->next ? *words->next++ : C_END;
}
