/* SPDX-License-Identifier: GPL-2.0 */
/* What all commands share: options, strings, files, time, and the way to a display. */
#ifndef COMMON_H
#define COMMON_H

#include <poll.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/*
 * strings.c: Makes strings and lists of strings. They are never freed, so a command that runs for
 * long, such as the clock, must not make them in its loop. If memory runs out, the program exits.
 */

/* What the names of fonts and of posts consist of. */
#define NAME_CHARACTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

/* An empty list is all zero. */
struct list {
	char **items;
	size_t count;
};

/* Returns zeroed memory, as calloc() does. */
void *allocate(size_t count, size_t size);
/* Returns the string that printf() would print. */
[[gnu::format(printf, 1, 2)]] char *format(const char *template, ...);
/* Returns @text without the blanks at its start and its end. It shortens @text in place. */
char *trim(char *text);
/* Returns the NAME of a @word NAME=VALUE, or all of a @word that has no '='. */
char *before_equals(const char *word);
/* Returns @text with what could act on a terminal written as \xNN. It keeps newlines and tabs. */
char *printable(const char *text);
/* Whether @name is one of the @names, which end with a NULL. */
bool is_among(const char * const *names, const char *name);

void list_insert(struct list *list, size_t index, char *item);
void list_add(struct list *list, char *item);
void list_add_all(struct list *list, const struct list *more);
void list_remove(struct list *list, size_t index);
bool list_has(const struct list *list, const char *item);
char *list_join(const struct list *list, const char *separator);
/* Returns the paths that match @pattern, sorted so that gpiochip2 comes before gpiochip10. */
struct list list_paths(const char *pattern);

/* utf8.c */
#define UTF8_MAX	4
#define REPLACEMENT	0xfffd

/* Writes @code at @end, and returns the new end. */
char *utf8_append(char *end, uint32_t code);
/* Reads the first character of the @size bytes at @text. Returns its length, or 0 if it is bad. */
size_t utf8_next(const char *text, size_t size, uint32_t *code);
bool utf8_is_valid(const char *text);

/*
 * options.c: Each command of max7219ctl describes itself with a struct command, beside its own
 * code.
 */

#define USAGE_ERROR	2
#define BUS_ERROR	3
#define TRY_HELP	"; see max7219ctl --help"

/*
 * An option --@name. It either sets @flag, or takes an argument, which is put in @value
 * and which the help calls @argument.
 */
struct command_option {
	const char *name, *help;
	bool *flag;
	const char **value, *argument;
};

struct command {
	const char *name;
	/* How it is called and what it does, in lines that are ready to be printed. */
	const char *help;
	/* The list ends with one that has no name. It is NULL if there are none. */
	const struct command_option *options;
	int max_words;
	/* @display is what -d has named, or NULL. @words are the arguments, and end with a NULL. */
	void (*run)(const char *display, char **words);
	/* If it is not NULL, this prints more for the help on this command alone. */
	void (*print_details)(void);
};

/* Exits unless @word, which is the argument of @option, is a number from @min to @max. */
int parse_number_or_die(const char *option, const char *word, int min, int max);

/* Fill in @typed alone, and consider each name. @meant stays NULL if none is near enough. */
struct near_miss {
	const char *typed, *meant;
	unsigned int distance;
};

void near_miss_consider(struct near_miss *miss, const char *name);

struct command_line {
	/* The options that go with every command. */
	const char *display;
	bool wants_help, wants_version;
	/* The first option that the command lacks, or that lacks its argument, as it was typed. */
	const char *bad_option;
	/* All that is no option, starting with the command's name and ending with a NULL. */
	char **words;
	int num_words;
};

/* Reads @argv as a command line of @command, and sets the values of that command's options. */
struct command_line read_command_line(const struct command *command, int argc, char **argv);
/* Exits with a message that says what is wrong with @option. */
_Noreturn void die_of_bad_option(const struct command *command, const char *option);

/* time.c */
#define NS_PER_SECOND	1000000000LL
#define NS_PER_MS	1000000LL

static inline long long clock_ns(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

#define now_ns() clock_ns(CLOCK_MONOTONIC)

static inline void sleep_until(long long ns)
{
	struct timespec end = { ns / NS_PER_SECOND, ns % NS_PER_SECOND };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
}

/*
 * Sleeps until @due_ns, and moves that on by a period. If it is over a period late, or
 * is 0, this goes on from now instead of hurrying to catch up.
 */
static inline void wait_for_turn(long long *due_ns, long long period_ns)
{
	if (*due_ns < now_ns() - period_ns)
		*due_ns = now_ns();

	sleep_until(*due_ns);
	*due_ns += period_ns;
}

/* Returns nanoseconds. If @word is no time, this exits with examples of what @what takes. */
long long parse_duration_or_die(const char *what, const char *word);

/* Returns the moment that @word names. A time of day alone is the next one that comes. */
time_t parse_date_or_die(const char *what, const char *word);

/* signals.c */
#define NO_TIMEOUT -1

/* From now on these signals, up to a 0, arrive only in poll_for(). Ignored ones stay ignored. */
void hold_back_signals(const int *numbers);
/* Waits for @ns, for one of the @files, or for such a signal. Returns that signal, or 0. */
int poll_for(struct pollfd *files, unsigned int count, long long ns);
/* Ends the program as that signal would have done, had it not been held back. */
void die_by_signal(int number);

/* files.c */

/* The tests that run without a kernel build a max7219ctl that has these folders elsewhere. */
#ifndef ROOT
#define ROOT ""
#endif

#define CLASS		ROOT "/sys/class/misc/"
#define OUR_MODULE	ROOT "/sys/module/max7219/"
#define DEVICES		ROOT "/dev/"

/* The kernel's firmware loader finds the fonts here. */
#define FIRMWARE	ROOT "/lib/firmware"
#define FONT_FOLDER	FIRMWARE "/max7219"
#define FONT_SUFFIX	".psf"

#define ETC		ROOT "/etc"
#define RUN		ROOT "/run"
#define VAR		ROOT "/var"

/* Other systems have other names for Debian's @package, and the build prints the right one. */
#define REBUILD_WITH(package) \
	"max7219ctl was built without " package " (as Debian calls it). Build it again, " \
	"and it says what to install"

/* Reads the small files and the links in /sys and /proc. A file that is missing is no error. */

/* Returns what follows the last slash. Of the C libraries, only glibc has such a basename(). */
char *base_name(const char *path);
/* Returns the last part of the path that the link @path leads to, or "". */
const char *link_name(const char *path);

/* Returns how many @bytes it has read. */
size_t read_file(const char *path, void *bytes, size_t size);
/* Returns the first line that has @text in it, without its end, or NULL. "" is in every line. */
char *find_line(const char *path, const char *text);

/* Whether any of the strings in a device-tree property starts with @start. */
bool property_has(const char *path, const char *start);
/* Reads the number at @index of a device-tree property. Returns false if there is none. */
bool property_cell(const char *path, unsigned int index, unsigned int *value);

/* The first returns false with errno set, and the second 0 or an errno. It makes no file. */
bool write_all(int fd, const char *bytes, size_t len);
int write_file(const char *path, const char *bytes, size_t len);

/* replace.c */

/*
 * Keeps other runs of max7219ctl from changing @what, such as "fonts", until this one ends. If one
 * of them is at it for too long, the first of these returns false.
 */
bool lock_files(const char *what);
void lock_files_or_die(const char *what);
/* Unless it is there, this makes a folder that everyone may read. */
void make_folder_or_die(const char *path);
/* Replaces a file in one step, and keeps its owner and its mode. Returns 0 or an errno. */
int replace_file(const char *path, const void *bytes, size_t len);

/* draw.c */
#define NO_COLOR	-1
/* The width and the height of a matrix module, in pixels. */
#define MODULE		8

/* The size of a display: in pixels for a matrix, or else in digits and rows of digits. */
struct geometry {
	bool matrix;
	unsigned int width, height;
};

static inline size_t frame_size(const struct geometry *size)
{
	return size->width * size->height / (size->matrix ? 8 : 1);
}

/* @intensity is 0 to 15, or NO_COLOR. Returns the number of lines that it printed. */
unsigned int draw_terminal(FILE *out, const struct geometry *size, const uint8_t *frame,
			   int intensity);
void draw_pbm(FILE *out, const struct geometry *size, const uint8_t *frame);

/* display.c */
#define MAX_CHIPS	256
#define MAX_ROWS	32
#define MAX_FRAME	(8 * MAX_CHIPS)

/* What the attribute segment_bits holds for a board that follows the datasheet. */
#define USUAL_SEGMENT_BITS "6 5 4 3 2 1 0 7"

/* "setup" tries things on a display with this label, which no other command picks by itself. */
#define TRIAL_LABEL	"setup-trial"
#define TRIAL_NAME	"max7219-" TRIAL_LABEL

#define NO_DISPLAY "no display. To make one, run: sudo max7219ctl setup\n" \
		   "If it has a line in config.txt: is the overlay loaded?"

/* The start of a message about a feature that the driver lacks. @option is its name in Kconfig. */
#define BUILT_WITHOUT(option) "the running driver is built without CONFIG_MAX7219_" option
#define NO_MATRIX_TEXT	BUILT_WITHOUT("MATRIX_TEXT") ", so a matrix shows only pictures"
#define NO_POSTS	BUILT_WITHOUT("NOTICES") ", so it has no pages, notices or alerts"

struct display {
	const char *name;
	struct geometry size;
	unsigned int chips;
	/* The chips are mounted in this many rows, with this many in each row. */
	unsigned int rows, columns;
	/* A frame has a byte for each of these. On a matrix they are the 8 rows of pixels. */
	unsigned int digits_per_chip;
};

/* Whether @name, which is a label, a number, or a device's name or path, stands for @device. */
bool display_has_name(const char *device, const char *name);
/* Returns the name of the device that @name would stand for, if it were there. */
const char *display_full_name(const char *name);
/* Returns the name of the device that display_open_or_die() would pick, or NULL. */
const char *display_find(const char *name);
/*
 * @name is a label, a number, or the name or path of a device. NULL picks the only
 * display, or /dev/max7219 if there are several.
 */
void display_open_or_die(struct display *display, const char *name);
/* Exits if the display is no matrix. @what is the feature that needs one. */
void display_need_matrix_or_die(const struct display *display, const char *what);

/*
 * The string that either of these returns is valid only until the next call of a
 * display_ function.
 */
const char *display_path(const struct display *display, const char *attribute);
const char *display_get_or_die(const struct display *display, const char *attribute);

bool display_has(const struct display *display, const char *attribute);
unsigned int display_number_or_die(const struct display *display, const char *attribute);
size_t display_read_or_die(const struct display *display, const char *attribute, void *bytes,
			   size_t size);
void display_write_or_die(const struct display *display, const char *attribute, const void *bytes,
			  size_t len);
void display_set_or_die(const struct display *display, const char *attribute, const char *value);
/* These return 0 or an errno. */
int display_try_write(const struct display *display, const char *attribute, const void *bytes,
		      size_t len);
int display_try_set(const struct display *display, const char *attribute, const char *value);
/* Writes to the display's file in /dev, which obeys escapes. Returns false for ESTALE. */
bool display_print_or_die(const struct display *display, const char *text);

/*
 * Takes the @error of a write to @path, or 0. The driver keeps a write that fails with EIO. So
 * after that error this only warns, and the command goes on and fails at its end.
 */
void check_write_or_die(const char *path, int error);
/* Between an upgrade and the next boot, any command may miss something in the driver. */
void advise_reboot_on_failure(void);
_Noreturn void exit_after_command(void);

/*
 * Opens an attribute that is a number, for poll() to wait until it changes. That reports
 * the changes which come after the last display_reread_or_die().
 */
struct pollfd display_watch_or_die(const struct display *display, const char *attribute);
unsigned long long display_reread_or_die(const struct display *display, const char *attribute,
					 struct pollfd file);

/* For attributes that are lists of numbers. Reading returns how many, or 0 if it is absent. */
unsigned int display_get_list_or_die(const struct display *display, const char *attribute,
				     unsigned int values[MAX_CHIPS]);
void display_set_list_or_die(const struct display *display, const char *attribute,
			     const unsigned int *values, unsigned int count);

struct single_led {
	char name[64];
	unsigned int chip, dig, bit;
	bool lit;
};

/* Returns whether @display is a zone. Sets @first to the zone's first chip, or else to 0. */
bool chain_is_zone_or_die(const struct display *display, unsigned int *first);

/* Returns the single LEDs of @display's whole chain, and sets @count. The caller frees them. */
struct single_led *chain_list_leds_or_die(const struct display *display, size_t *count);

/* attributes.c */
struct attribute_info {
	const char *name;
	/* What may be written, in words, or NULL if the attribute is read-only. */
	const char *allowed;
};

/* The list ends with one that has no name. */
extern const struct attribute_info attributes[];

/* setting.c */
#define TRY_HELP_SET "; see max7219ctl help set"

/* Finds the attribute that @word names before any '='. Exits if the display lacks it. */
const struct attribute_info *find_attribute_or_die(const struct display *display, const char *word);
/* Sets an attribute. If the driver refuses the value, this exits and says what is allowed. */
void setting_write_or_die(const struct display *display, const char *name, const char *value);

/* These do not exit. They return NULL, or what is wrong. The first is for saved settings. */
const char *setting_check_name(const char *name);
const char *setting_try(const struct display *display, const char *name, const char *value);

/* posts.c */
#define MAX_POST_BYTES	1024
#define MAX_POST_NAME	32
#define MIN_POST_MS	100
#define MAX_POST_MS	3600000
#define MAX_LIFE_MS	(30 * 24 * 3600000LL)
#define NO_BAR		-1

/* The words of a write to the attribute "post". A name or a time may be NULL or 0. */
struct post_words {
	const char *kind, *name;
	unsigned int ms, life_ms;
	int bar;
	bool hold;
};

/* Returns how many posts have that @kind and that @name. Either may be NULL, for any. */
unsigned int posts_count_or_die(const struct display *display, const char *kind, const char *name,
				bool only_showing);
/* Whether a post hides the content. A page does not count if there is nothing for it to hide. */
bool posts_cover_or_die(const struct display *display);

/* Returns 0 or an errno. A notice waits for room, and less long if it @is_first of its program. */
int posts_add(const struct display *display, const struct post_words *words, const char *text,
	      bool is_first);
/* Returns when there is no post of that @kind and @name. */
void posts_wait_or_die(const struct display *display, const char *kind, const char *name);
/* Without a @name, this ends the alert or the notice that is showing. A @kind of NULL is any. */
void posts_remove_or_die(const struct display *display, const char *kind, const char *name);

/* c-arrays.c */
#define C_NAME_SIZE	64

/* Any other word is one character, and is its own kind. */
enum { C_END, C_NUMBER = 256, C_NAME };

/* Upper and lower case count as the same. */
bool name_ends_with(const char *name, const char *end);

#define C_MAX_SOURCE	(16 << 20)
#define C_MAX_ARRAYS	4096

struct c_array {
	/* The name is empty if the numbers stand alone. The type is all words around the name. */
	char name[C_NAME_SIZE], type[2 * C_NAME_SIZE];
	/* A negative number is here as its two's complement. */
	uint64_t *values;
	size_t count;
	/* How many values the first innermost braces hold, and how many the braces around those. */
	size_t inner, outer;
	/* The last size that the source has stated, or 0. One in a comment is for one array. */
	uint64_t width, height;
	bool size_is_from_comment;
	/* How many values are written as the one digit 0 or 1, and how many in decimal. */
	size_t num_bits, num_decimals;
	/* How many values are 0 or 255. */
	size_t num_black_or_white;
	/* The first word in it that is not a number, and that was passed over. Usually empty. */
	char stray[C_NAME_SIZE];
	/* That word is a number, but too large for the bytes that the array is declared to have. */
	bool stray_is_too_large;
	/* The source ends before the array does. */
	bool is_cut_short;
	/* Its innermost braces do not all hold equally many values. */
	bool is_ragged;
};

struct c_arrays {
	struct c_array *list;
	size_t count;
	/* If this is set, the source is past a limit, or ends among the numbers of an array. */
	const char *fault;
};

/* This takes any bytes. It exits if memory runs out. */
struct c_arrays c_arrays_read(const void *source, size_t size);
void c_arrays_free(struct c_arrays *arrays);
/* Returns what keeps @array from being read as plain numbers, or NULL. The next call changes it. */
const char *c_array_fault(const struct c_array *array);
/* Whether no value is over 255. */
bool c_array_has_bytes(const struct c_array *array);

#endif
