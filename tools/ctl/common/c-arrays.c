// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the arrays of numbers in C source, such as an Arduino sketch. A file may also be nothing
 * but a list of numbers. Nothing is run, and of the preprocessor this knows only what files of
 * plain data need, such as "#if 0".
 */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <search.h>
#include <sys/param.h>

#include "common.h"

#define LINE_ENDS "\r\n"

#define BITS_IN_BYTE		8
#define LENGTH_OF_64_BITS	strlen("0x0123456789abcdef")

/* It starts with its name, so that strcmp() can compare two of them, or one with a word. */
struct c_define {
	char name[C_NAME_SIZE];
	uint64_t value;
};

/* To start, set @next to a string, and leave the rest zero. */
struct c_words {
	const char *next;
	/* The last word, cut short if it is long, and its value if it is a number. */
	char word[C_NAME_SIZE];
	uint64_t value;
	/* The last size that was stated, as in "#define logo_width 16" or "// 16x8px". */
	uint64_t width, height;
	bool size_is_from_comment;
	/* Without any "#endif", a line such as "# else" is a comment of Python. */
	bool has_conditions;
	/* A tree of struct c_define, for tsearch(). */
	void *defines;
};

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

static int compare_names(const void *a, const void *b)
{
	return strcmp(a, b);
}

/* Returns false if the last word is neither a number, nor defined as one. */
static bool find_value(struct c_words *words)
{
	struct c_define **found;

	if (parse_number(words->word, &words->value))
		return true;

	found = tfind(words->word, &words->defines, compare_names);
	if (found)
		words->value = (*found)->value;

	return found;
}

static void remember(struct c_words *words, struct c_define define)
{
	struct c_define *copy = allocate(1, sizeof(*copy)), **kept;

	*copy = define;
	kept = tsearch(copy, &words->defines, compare_names);
	if (!kept)
		err(1, "cannot hold the defines");

	(*kept)->value = define.value;
	if (*kept != copy)
		free(copy);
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

/* Returns false if the name stands for an array. That is then left to be read as any other. */
static bool define(struct c_words *words)
{
	const char *name = words->next;
	struct c_define new;

	/* In XBM a name is made from that of the file, which may have points and dashes. */
	take_value(words);
	for (; *words->next == '.' || *words->next == '-'; take_word(words))
		words->next++;

	if (words->next[strspn(words->next, " \t")] == '{') {
		words->next = name;
		return false;
	}

	memcpy(new.name, words->word, C_NAME_SIZE);
	if (!take_value(words) || !is_at_end_of_directive(words))
		return true;

	new.value = words->value;
	remember(words, new);
	if (name_ends_with(new.name, "_width"))
		words->width = new.value;
	if (name_ends_with(new.name, "_height"))
		words->height = new.value;

	return true;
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

static void obey_directive(struct c_words *words)
{
	const char *line = words->next;

	words->next += strspn(words->next, "# \t");
	take_word(words);

	if (word_is(words, "define")) {
		if (!define(words))
			return;
	} else if (!words->has_conditions) {
		words->next = line;
		skip_comment(words, line + strcspn(line, LINE_ENDS "/"));
	} else if (word_is(words, "else") || word_is(words, "elif")) {
		skip_branch(words, false);
	} else if (condition_is_false(words)) {
		skip_branch(words, true);
	}

	/* A comment that starts here may go on in the next line. */
	while (!strchr(LINE_ENDS, *words->next) && strncmp(words->next, "/*", 2))
		words->next++;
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
		} else if (*at == '\\' || (*at && !isgraph((unsigned char)*at))) {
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

/* Reads a word, and returns its kind. A name that was defined as a number is that number. */
static int c_next_word(struct c_words *words)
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

/* Returns @list, which has @count items, with room for one more. */
static void *with_room(void *list, size_t count, size_t size)
{
	if (powerof2(count))
		list = reallocarray(list, count ? 2 * count : 1, size);
	if (!list)
		err(1, "cannot hold the arrays");

	return list;
}

static void note_stray(struct c_array *array, const struct c_words *words, int kind)
{
	if (*array->stray)
		return;

	array->stray_is_too_large = kind == C_NUMBER;
	if (kind == C_NAME || kind == C_NUMBER)
		memcpy(array->stray, words->word, C_NAME_SIZE);
	else
		*array->stray = kind;
}

static void add_value(struct c_array *array, const struct c_words *words, bool is_negative)
{
	uint64_t value = is_negative ? -words->value : words->value;

	if (strstr(array->type, "int8_t ") || strstr(array->type, " byte ") ||
	    strstr(array->type, " char ")) {
		if (words->value > UINT8_MAX)
			note_stray(array, words, C_NUMBER);
		value &= UINT8_MAX;
	}

	array->values = with_room(array->values, array->count, sizeof(*array->values));
	array->values[array->count++] = value;
	array->num_bits += words->value <= 1 && strlen(words->word) == 1;
	array->num_black_or_white += !value || value == UINT8_MAX;
	array->num_decimals += !strpbrk(words->word, "xXbB") && strlen(words->word) < BITS_IN_BYTE;
}

/* Starts at a word of that @kind. If it is a number, the list ends with a ';' or the source. */
static void read_values(struct c_words *words, int kind, struct c_array *array)
{
	unsigned int depth = kind == C_NUMBER, inner_depth = 0;
	bool is_bare = depth;
	size_t last_end = 0;
	int last = C_END;

	for (; kind != C_END && kind != ';'; last = kind, kind = c_next_word(words)) {
		if (kind == C_NUMBER) {
			add_value(array, words, last == '-');
		} else if (kind == '{' || kind == '[') {
			depth++;
		} else if (kind == '}' || kind == ']') {
			if (!inner_depth) {
				inner_depth = depth;
				array->inner = array->count;
			} else if (depth < inner_depth && !array->outer) {
				array->outer = array->count;
			}
			array->is_ragged |= array->count - last_end !=
					    (depth == inner_depth ? array->inner : 0);
			last_end = array->count;
			if (!--depth)
				break;
		} else if (kind != ',' && (kind != '-' || last == C_NUMBER)) {
			note_stray(array, words, kind);
		}
	}

	array->is_cut_short = depth && !is_bare;
	array->inner = array->inner ?: array->count;
	array->outer = array->outer ?: array->count;
	array->is_ragged |= array->count && array->count % array->inner;
}

static void take_size(struct c_words *words, struct c_array *array)
{
	array->width = words->width;
	array->height = words->height;
	array->size_is_from_comment = words->size_is_from_comment;
	if (words->size_is_from_comment)
		words->width = 0;
	words->size_is_from_comment = false;
}

/*
 * Python and JSON have their lists in brackets, and C++ needs no "=". One number of 64 bits can be
 * a whole image.
 */
static bool starts_array(struct c_words *words, int last, int kind, bool has_brackets)
{
	if (last == C_END)
		return kind == '{' || kind == '[' || kind == C_NUMBER;
	if (last == '=' && kind == C_NUMBER)
		return strlen(words->word) >= LENGTH_OF_64_BITS;
	if (last == '=' || last == '(')
		return kind == '[' || (kind == '{' && last == '=');
	if (kind != '{')
		return false;

	skip_blanks(words);
	return last == ']' || (last == C_NAME && has_brackets) ||
	       ((last == C_NAME || last == ')') &&
		isdigit((unsigned char)words->next[*words->next == 'B']));
}

/* The name is the last word before any "[". PROGMEM may stand before it or after it. */
static void add_to_declaration(struct c_array *array, const char *word, bool is_after_name)
{
	size_t len = strlen(array->type);

	if (is_after_name || !strcmp(word, "PROGMEM") || !strcmp(word, "bytearray"))
		return;

	snprintf(array->type + len, sizeof(array->type) - len, "%s ", array->name);
	memcpy(array->name, word, C_NAME_SIZE);
}

static void find_arrays(struct c_words *words, struct c_arrays *arrays)
{
	struct c_array array = { };
	bool is_after_name = false;
	int kind, last = C_END;

	for (; (kind = c_next_word(words)); last = kind) {
		if (starts_array(words, last, kind, is_after_name)) {
			if (arrays->count == C_MAX_ARRAYS) {
				arrays->fault = "too many arrays: the limit is 4096";
				return;
			}

			read_values(words, kind, &array);
			take_size(words, &array);
			arrays->list = with_room(arrays->list, arrays->count, sizeof(array));
			arrays->list[arrays->count++] = array;
			if (array.is_cut_short && array.count && !*array.stray)
				arrays->fault = c_array_fault(&array);
			kind = ';';
		}

		if (kind == C_NAME) {
			/* Python has no ";" to end what came before. */
			if (is_after_name && words->next[-1 - (int)strlen(words->word)] == '\n')
				is_after_name = false;
			add_to_declaration(&array, words->word, is_after_name);
		} else if (kind == '[') {
			is_after_name = true;
		} else if (kind != C_NUMBER && strchr(";{})\"", kind)) {
			array = (struct c_array) { };
			is_after_name = false;
		}
	}
}

/* A binary file has control characters. So may the two halves of a character in UTF-16. */
static bool is_text(const uint8_t *bytes, size_t size)
{
	if (size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2)))
		return true;

	while (size--)
		if (bytes[size] && bytes[size] < '\t')
			return false;

	return true;
}

/* Without its zeros, a file in UTF-16 has the same words as one in ASCII. */
static char *copy_without_zeros(const char *bytes, size_t size)
{
	char *text = allocate(size + 1, 1), *end = text;
	size_t i;

	for (i = 0; i < size; i++)
		if (bytes[i])
			*end++ = bytes[i];

	return text;
}

struct c_arrays c_arrays_read(const void *source, size_t size)
{
	struct c_arrays arrays = { };
	struct c_words words = { };
	char *text;

	if (!is_text(source, size))
		return arrays;
	if (size > C_MAX_SOURCE)
		return (struct c_arrays) { .fault = "too large: the limit for C source is 16 MiB" };

	text = copy_without_zeros(source, size);
	words.next = text;
	words.has_conditions = strstr(text, "endif");
	find_arrays(&words, &arrays);
	tdestroy(words.defines, free);
	free(text);
	return arrays;
}

void c_arrays_free(struct c_arrays *arrays)
{
	while (arrays->count)
		free(arrays->list[--arrays->count].values);
	free(arrays->list);
}

const char *c_array_fault(const struct c_array *array)
{
	static char fault[3 * C_NAME_SIZE];

	if (array->is_cut_short)
		snprintf(fault, sizeof(fault), "the array \"%s\" is cut short", array->name);
	else if (*array->stray)
		snprintf(fault, sizeof(fault), "the array \"%s\" has \"%s\", which is not a %s",
			 array->name, array->stray, array->stray_is_too_large ? "byte" : "number");
	else if (array->is_ragged)
		snprintf(fault, sizeof(fault),
			 "the array \"%s\" has %zu numbers in its first braces, but not in all",
			 array->name, array->inner);
	else
		return NULL;

	return fault;
}

bool c_array_has_bytes(const struct c_array *array)
{
	size_t i;

	for (i = 0; i < array->count; i++)
		if (array->values[i] > UINT8_MAX)
			return false;

	return true;
}
