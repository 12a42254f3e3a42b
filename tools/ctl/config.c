// SPDX-License-Identifier: GPL-2.0
/* Prints a display's settings as lines for config.txt and as device-tree properties. */

#include <arpa/inet.h>
#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "config.h"

/* The Raspberry Pi's firmware cuts off lines of config.txt that are longer than this. */
#define CONFIG_COLUMNS	78
#define MAX_SETTINGS	16

/* One setting, as a parameter of the overlay and as a property; either may be empty. */
struct setting {
	char parameter[256 + sizeof("font=")];
	char property[96];
};

struct config {
	const struct display *display;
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

/* Reads one 32-bit cell of a property in the display's node. Returns false if it is not there. */
static bool read_cell(const struct display *display, const char *property, unsigned int index,
		      unsigned int *value)
{
	uint32_t cells[4];
	char path[64];

	snprintf(path, sizeof(path), "device/of_node/%s", property);
	if (!display_has(display, path) ||
	    display_read(display, path, cells, sizeof(cells)) <= index * sizeof(cells[0]))
		return false;

	*value = ntohl(cells[index]);
	return true;
}

static void keep_cell(struct config *config, const char *parameter, const char *property,
		      unsigned int index)
{
	unsigned int value;

	if (read_cell(config->display, property, index, &value))
		add_number(config, parameter, NULL, value);
}

static void keep_string(struct config *config, const char *parameter, const char *path)
{
	if (display_has(config->display, path))
		add(config, parameter, NULL, display_get(config->display, path), false);
}

/*
 * Adds the pins, speed, intensity, label and font that the node has now. The new line
 * replaces the old one in config.txt, so it has to repeat them.
 */
static void add_connection(struct config *config)
{
	unsigned int flags;

	keep_cell(config, "din", "din-gpios", 1);
	keep_cell(config, "clk", "clk-gpios", 1);
	keep_cell(config, "load", "load-gpios", 1);
	if (read_cell(config->display, "load-gpios", 2, &flags) && flags & 1)
		add(config, "inverted", NULL, "", false);
	keep_cell(config, "cs", "reg", 0);
	keep_cell(config, "speed",
		  display_has(config->display, "device/of_node/reg") ? "spi-max-frequency" :
								       "clock-frequency", 0);
	keep_cell(config, "intensity", "maxim,intensity", 0);
	keep_string(config, "label", "device/of_node/label");
	keep_string(config, "font", "device/of_node/maxim,font");
}

static void add_modules(struct config *config)
{
	const struct display *display = config->display;

	add_number(config, "chips", "#daisy-chained-devices", display->chips);
	if (display->rows > 1)
		add_number(config, "rows", "maxim,rows", display->rows);

	if (display->size.matrix) {
		*new_setting(config) =
			(struct setting) { "matrix", "maxim,display-type = \"matrix\";" };
		add(config, "wiring", "maxim,wiring", display_get(display, "wiring"), false);
		if (display_number(display, "rotation"))
			add_number(config, "rotation", "rotation", 180);
	} else {
		add_number(config, "digits", "maxim,digits", display->digits_per_chip);
		if (!display_has(display, "decode"))
			add(config, "common_anode", "maxim,common-anode", "", false);
	}

	add_flag(config, "chain_reversed", "maxim,chain-reversed");
	add_flag(config, "digits_reversed", "maxim,digits-reversed");
	add_flag(config, "serpentine", "maxim,serpentine");
}

void print_config(const struct display *display)
{
	struct config config = { .display = display };
	unsigned int column, i;

	add_connection(&config);
	add_modules(&config);

	puts("\nTo keep it on a Raspberry Pi, in config.txt:\n");
	column = printf("dtoverlay=max7219%s",
			display_has(display, "device/of_node/reg") ? "-spi" : "");
	for (i = 0; i < config.count; i++) {
		const char *parameter = config.settings[i].parameter;

		if (column + strlen(parameter) < CONFIG_COLUMNS)
			column += printf(",%s", parameter);
		else
			column = printf("\ndtparam=%s", parameter);
	}

	puts("\n\nOr elsewhere, in the display's device-tree node:\n");
	for (i = 0; i < config.count; i++)
		if (*config.settings[i].property)
			printf("\t%s\n", config.settings[i].property);
}
