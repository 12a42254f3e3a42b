// SPDX-License-Identifier: GPL-2.0
/* Prints a display's settings in the form that keeps them, which depends on how it was made. */

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "../attach/driver.h"
#include "../attach/host.h"
#include "config.h"
#include "node.h"
#include "offer.h"

/* The Raspberry Pi's firmware cuts off lines of config.txt that are longer than this. */
#define CONFIG_COLUMNS	78
#define MAX_SETTINGS	24

/* One setting, as a parameter of the overlay and as a property; either may be empty. */
struct setting {
	char parameter[32 + 2 * MAX_CHIPS];
	char property[32 + 3 * MAX_CHIPS];
};

struct config {
	const struct display *display;
	bool is_zone;
	struct setting settings[MAX_SETTINGS];
	unsigned int count;
};

static struct setting *new_setting(struct config *config)
{
	assert(config->count < MAX_SETTINGS);
	return &config->settings[config->count++];
}

static void add(struct config *config, const char *parameter, const char *property,
		const char *value, bool is_number)
{
	struct setting *setting = new_setting(config);

	snprintf(setting->parameter, sizeof(setting->parameter), "%s%s%s", parameter,
		 *value ? "=" : "", value);
	if (property && !*value)
		snprintf(setting->property, sizeof(setting->property), "%s;", property);
	else if (property)
		snprintf(setting->property, sizeof(setting->property),
			 is_number ? "%s = <%s>;" : "%s = \"%s\";", property, value);
}

static void add_number(struct config *config, const char *parameter, const char *property,
		       unsigned int value)
{
	char digits[16];

	snprintf(digits, sizeof(digits), "%u", value);
	add(config, parameter, property, digits, true);
}

static void add_flag(struct config *config, const char *attribute, const char *property)
{
	if (display_has(config->display, attribute) && display_number(config->display, attribute))
		add(config, attribute, property, "", false);
}

/* Adds the table in the attribute @name, unless it is absent or the same as @usual. */
static bool add_table(struct config *config, const char *name, const char *property,
		      const unsigned int *usual)
{
	unsigned int values[MAX_CHIPS], count = display_get_list(config->display, name, values), i;
	struct setting *setting;
	char *hex, *bytes;

	if (!memcmp(values, usual, count * sizeof(*values)))
		return false;

	setting = new_setting(config);
	hex = setting->parameter + sprintf(setting->parameter, "%s=", name);
	bytes = setting->property + sprintf(setting->property, "%s = [", property);
	for (i = 0; i < count; i++) {
		hex += sprintf(hex, "%02x", values[i]);
		bytes += sprintf(bytes, "%02x%s", values[i], i + 1 < count ? " " : "];");
	}

	return true;
}

static void keep_cell(struct config *config, const char *parameter, const char *path,
		      unsigned int index)
{
	unsigned int value;

	if (node_read_cell(config->display, path, index, &value))
		add_number(config, parameter, NULL, value);
}

static void keep_string(struct config *config, const char *parameter, const char *path)
{
	if (display_has(config->display, path))
		add(config, parameter, NULL, display_get(config->display, path), false);
}

static bool is_on_spi(const struct display *display)
{
	return display_has(display, CHAIN_NODE "reg");
}

/* The new line replaces the old one in config.txt, so it repeats what the node has now. */
static void keep_connection(struct config *config)
{
	unsigned int flags;

	keep_cell(config, "din", CHAIN_NODE "din-gpios", 1);
	keep_cell(config, "clk", CHAIN_NODE "clk-gpios", 1);
	keep_cell(config, "load", CHAIN_NODE "load-gpios", 1);
	if (node_read_cell(config->display, CHAIN_NODE "load-gpios", 2, &flags) && flags & 1)
		add(config, "inverted", NULL, "", false);
	keep_cell(config, "cs", CHAIN_NODE "reg", 0);
	keep_cell(config, "speed", is_on_spi(config->display) ? CHAIN_NODE "spi-max-frequency" :
								CHAIN_NODE "clock-frequency", 0);
}

static void keep_looks(struct config *config)
{
	bool zone = config->is_zone;

	keep_cell(config, "intensity",
		  zone ? ZONE_NODE "maxim,intensity" : CHAIN_NODE "maxim,intensity", 0);
	keep_string(config, "label", zone ? ZONE_NODE "label" : CHAIN_NODE "label");
	keep_string(config, "font", zone ? ZONE_NODE "maxim,font" : CHAIN_NODE "maxim,font");
}

static void add_matrices(struct config *config)
{
	const struct display *display = config->display;
	bool serpentine = display_number(display, "serpentine");
	unsigned int usual[MAX_CHIPS], i;

	*new_setting(config) = (struct setting) { "matrix", "maxim,display-type = \"matrix\";" };
	add(config, "wiring", "maxim,wiring", display_get(display, "wiring"), false);
	if (display_number(display, "rotation"))
		add_number(config, "rotation", "rotation", 180);

	for (i = 0; i < display->chips; i++)
		usual[i] = serpentine && i / display->columns % 2 ? 2 : 0;
	add_table(config, "module_turns", "maxim,module-turns", usual);
}

static void add_digits(struct config *config)
{
	static const unsigned int usual_bits[] = { 6, 5, 4, 3, 2, 1, 0, 7 };
	const struct display *display = config->display;
	unsigned int digits = display->digits_per_chip, usual_lines[8], i;
	bool reversed = display_number(display, "digits_reversed");

	for (i = 0; i < digits; i++)
		usual_lines[i] = reversed ? i : digits - 1 - i;
	if (!add_table(config, "digit_lines", "maxim,digit-lines", usual_lines))
		add_number(config, "digits", "maxim,digits", digits);

	add_table(config, "segment_bits", "maxim,segment-bits", usual_bits);
	if (!display_has(display, "decode"))
		add(config, "common_anode", "maxim,common-anode", "", false);
}

static void add_order(struct config *config)
{
	const struct display *display = config->display;
	unsigned int usual[MAX_CHIPS], columns = display->columns, count = config->count, i;

	add_flag(config, "chain_reversed", "maxim,chain-reversed");
	add_flag(config, "serpentine", "maxim,serpentine");

	/* The driver clears these two flags when it gets an order that they do not describe. */
	if (config->count > count)
		return;

	for (i = 0; i < display->chips; i++)
		usual[i] = i / columns * columns + columns - 1 - i % columns;
	add_table(config, "module_order", "maxim,module-order", usual);
}

static void print_parameters(const struct config *config)
{
	const char *variant = is_on_spi(config->display) ? "-spi" : "";
	unsigned int column, i;
	bool is_too_long = false;

	column = printf("dtoverlay=max7219%s", config->is_zone ? "-zone" : variant);
	for (i = 0; i < config->count; i++) {
		const char *parameter = config->settings[i].parameter;

		if (column + strlen(parameter) < CONFIG_COLUMNS)
			column += printf(",%s", parameter);
		else
			column = printf("\ndtparam=%s", parameter) - 1;
		is_too_long |= column > CONFIG_COLUMNS;
	}

	if (is_too_long)
		printf("\n\nOne of these lines is too long for config.txt. %s",
		       "Keep that value with \"max7219ctl set --save\" instead.");
}

static void add_layout(struct config *config)
{
	const struct display *display = config->display;

	add_number(config, "chips", config->is_zone ? NULL : "#daisy-chained-devices",
		   display->chips);
	if (display->rows > 1)
		add_number(config, "rows", "maxim,rows", display->rows);

	if (display->size.matrix)
		add_matrices(config);
	else
		add_digits(config);
	add_order(config);
	add_flag(config, "digits_reversed", "maxim,digits-reversed");
}

static void print_for_device_tree(struct config *config, unsigned int first)
{
	unsigned int i;

	if (config->is_zone)
		add_number(config, "first", NULL, first);
	else
		keep_connection(config);
	keep_looks(config);
	add_layout(config);

	printf("\nTo keep it on a Raspberry Pi, in %s:\n\n", host_config_file());
	print_parameters(config);

	puts("\n\nOr elsewhere, in the display's device-tree node:\n");
	for (i = 0; i < config->count; i++)
		if (*config->settings[i].property)
			printf("\t%s\n", config->settings[i].property);

	puts("\nRemove the node's other properties for the digits, the wiring and the order.");
}

static void print_for_attach(struct config *config)
{
	struct list layout = { };
	unsigned int i;

	add_layout(config);
	for (i = 0; i < config->count; i++)
		list_add(&layout, config->settings[i].parameter);

	offer_attach(config->display, &layout);
}

void print_config(const struct display *display)
{
	struct config config = { .display = display };
	unsigned int first;

	config.is_zone = node_is_zone(display, &first);
	if (driver_line_of(display->name))
		print_for_attach(&config);
	else if (display_has(display, "device/of_node"))
		print_for_device_tree(&config, first);
	else
		offer_set(display);
}
