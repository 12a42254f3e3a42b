// SPDX-License-Identifier: GPL-2.0
/* The firmware skips an overlay without a word to Linux, so the cause has to be worked out. */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../attach/host.h"
#include "../attach/words.h"
#include "../common/files.h"
#include "../saved/file.h"
#include "boot-lines.h"

#define TREE "/sys/firmware/devicetree/base/"

/* A line dtoverlay= for a chain, with the words of the lines dtparam= that continue it. */
struct boot_line {
	size_t index;
	const char *overlay;
	struct list words;
	/* The last line such as [pi4] above it, or NULL if it holds for every Pi. */
	const char *filter;
};

static const char *find_config(void)
{
	static const char * const paths[] = {
		"/boot/firmware/config.txt", "/boot/config.txt", NULL
	};
	const char * const *path = paths;

	while (*path && access(*path, R_OK))
		path++;

	return *path;
}

static bool is_for_chain(const char *overlay)
{
	return !strncmp(overlay, "max72", strlen("max72")) && strcmp(overlay, "max7219-zone") &&
	       strcmp(overlay, "max7219-led");
}

/* Reads on from the line @index. Returns false if no further line is for a chain. */
static bool next_line(const struct saved_file *file, size_t index, struct boot_line *line)
{
	const char *value = NULL;

	for (; index < file->lines.count && !(value && is_for_chain(value)); index++) {
		const char *entry = saved_entry(file, index);

		if (*entry == '[')
			line->filter = strcasecmp(entry, "[all]") ? entry : NULL;

		line->index = index;
		line->words = (struct list) { };
		words_add(&line->words, word_value(entry, "dtoverlay") ?: "", ",:");
		value = line->words.count ? line->words.items[0] : NULL;
	}

	line->overlay = value;
	for (; index < file->lines.count && !word_value(saved_entry(file, index), "dtoverlay");
	     index++)
		words_add(&line->words, word_value(saved_entry(file, index), "dtparam") ?: "", ",");

	return value && is_for_chain(value);
}

/* The overlays name a node by its LOAD pin, or by its chip select. */
static bool has_node(const struct boot_line *line)
{
	bool is_on_spi = !strcmp(line->overlay, "max7219-spi");
	const char *number = words_value(&line->words, 0, is_on_spi ? "cs" : "load");
	const char *parent = is_on_spi ? find_line(TREE "aliases/spi0", "") : "";
	unsigned long address = number ? strtoul(number, NULL, 0) : is_on_spi ? 0 : 26;

	return parent && !access(format(TREE "%s/max7219@%lx", parent, address), F_OK);
}

static bool has_changed_since_boot(const char *path)
{
	const char *boot_time = find_line("/proc/stat", "btime ");
	struct stat info;

	return boot_time && !stat(path, &info) &&
	       info.st_mtime > atoll(boot_time + strlen("btime "));
}

static bool is_installed(const char *config, const char *overlay)
{
	const char *folder = format("%.*s", (int)(base_name(config) - config), config);

	return !access(format("%soverlays/%s.dtbo", folder, overlay), F_OK) ||
	       !access(format("%scurrent/overlays/%s.dtbo", folder, overlay), F_OK);
}

static const char *say_cause(const char *config, const struct boot_line *line)
{
	bool is_on_spi = !strcmp(line->overlay, "max7219-spi");

	if (!is_on_spi && strcmp(line->overlay, "max7219"))
		return "There is no such overlay. Write max7219, or max7219-spi.";
	if (!is_installed(config, line->overlay))
		return "That overlay is not on the boot partition. Install the driver again.";
	if (host_is_raspberry_pi() &&
	    access(is_on_spi ? TREE "__symbols__/spidev0" : TREE "__symbols__/gpio", F_OK))
		return "It does not apply to this kernel's device tree.\n"
		       "Remove the line, and run: sudo max7219ctl setup";
	if (has_changed_since_boot(config))
		return "The file has changed since the last boot, so reboot.";
	if (line->filter)
		return format("It stands below %s, which may not hold for this Pi.\n"
			      "Put a line [all] above it, and reboot.", line->filter);

	return "The firmware has not applied it. \"sudo vclog --msg\" shows the firmware's log.";
}

/* Debian makes config.txt from another file, but only when it is told to. */
static void find_line_not_passed_on(const char *config, struct list *faults)
{
	struct saved_file file = { };
	struct boot_line line = { };

	if (*host_config_file() == '/' && !access(host_config_file(), R_OK))
		file = saved_read_or_die(host_config_file());

	if (next_line(&file, 0, &line) && !find_line(config, saved_entry(&file, line.index)))
		list_add(faults, format("%s:%zu has made no display.\n"
					"It is not in config.txt yet.\n"
					"Run \"sudo update-initramfs -u -k all\", and reboot.",
					file.path, line.index + 1));
}

void find_idle_boot_lines(size_t chains, struct list *faults)
{
	const char *config = find_config();
	struct boot_line line = { };
	struct list idle = { };
	struct saved_file file;
	size_t index, wanted = 0;

	if (!config)
		return;

	file = saved_read_or_die(config);
	for (index = 0; next_line(&file, index, &line); index = line.index + 1) {
		/* Beside a display that exists, a line for another kind of Pi is no fault. */
		if (line.filter && chains && !has_node(&line))
			continue;

		wanted++;
		if (!has_node(&line))
			list_add(&idle, format("%s:%zu has made no display: %s\n%s", config,
					       line.index + 1, saved_entry(&file, line.index),
					       say_cause(config, &line)));
	}

	/* With as many chains as lines, a node may just have another name. */
	if (wanted > chains || has_changed_since_boot(config))
		list_add_all(faults, &idle);
	find_line_not_passed_on(config, faults);
}
