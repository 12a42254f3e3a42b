// SPDX-License-Identifier: GPL-2.0
/* Collects all faults, and itself finds those of the files in /dev and of the power supply. */

#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../attach/kernel-log.h"
#include "../common/files.h"
#include "faults.h"
#include "missing.h"
#include "pin-faults.h"

#define GROUP_MAY_WRITE	0020
#define ALL_MAY_WRITE	0002

static void find_plain_files(struct list *faults)
{
	struct list paths = list_paths("/dev/max7219*");
	struct stat info;
	size_t i;

	for (i = 0; i < paths.count; i++)
		if (!lstat(paths.items[i], &info) && S_ISREG(info.st_mode))
			list_add(faults,
				 format("%s is a plain file, so nothing written to it shows.\n"
					"A shell makes such a file if there is no display at that time.\n"
					"Run: sudo rm %s\n"
					"If the display exists, reboot then to get its own file.",
					paths.items[i], paths.items[i]));
}

/* This reads the file itself, because getgrgid() does not work in a static program. */
static const struct group *find_group(gid_t number)
{
	FILE *file = fopen("/etc/group", "re");
	const struct group *group = NULL;

	while (file && (group = fgetgrent(file)) && group->gr_gid != number)
		;
	if (file)
		fclose(file);

	return group;
}

static bool is_member(const struct group *group, const char *user)
{
	char **member = group ? group->gr_mem : NULL;

	while (member && *member && strcmp(*member, user))
		member++;

	return member && *member;
}

/* Under sudo, this is about the user who has called it. Returns NULL if that user may write. */
static char *say_no_access(const char *path)
{
	const char *sudoer = geteuid() ? NULL : getenv("SUDO_USER"), *user;
	const struct group *group;
	struct stat info;

	if (stat(path, &info) || !S_ISCHR(info.st_mode) || info.st_mode & ALL_MAY_WRITE ||
	    (sudoer ? !strcmp(sudoer, "root") : !access(path, W_OK)))
		return NULL;

	if (!info.st_gid || !(info.st_mode & GROUP_MAY_WRITE))
		return format("Only root may write to %s, because udev has not given it a group.\n"
			      "Install the driver with \"sudo make install\", and reboot.", path);

	user = sudoer ?: getenv("USER") ?: "$USER";
	group = find_group(info.st_gid);
	if (sudoer && (is_member(group, user) || atoll(getenv("SUDO_GID") ?: "0") == info.st_gid))
		return NULL;
	if (is_member(group, user))
		return format("You have joined the group %s only since you logged in.\n"
			      "Log out and in again, to be able to write to %s.", group->gr_name,
			      path);

	return format("You are not in the group that may write to %s.\n"
		      "Run: sudo usermod -aG %s %s\n"
		      "Then log out and in again.", path,
		      group ? group->gr_name : format("%u", info.st_gid), user);
}

/* All displays have the same group, so one is enough to name. */
static void find_no_access(const struct list *displays, struct list *faults)
{
	char *fault = NULL;
	size_t i;

	for (i = 0; i < displays->count && !fault; i++)
		fault = say_no_access(format("/dev/%s", displays->items[i]));

	if (fault)
		list_add(faults, fault);
}

/* The alarm is only on for two seconds after a dip, so an earlier one is known from the log. */
static bool has_had_undervoltage(const struct list *log)
{
	struct list sensors = list_paths("/sys/class/hwmon/*");
	size_t i;

	for (i = 0; i < sensors.count; i++)
		if (find_line(format("%s/name", sensors.items[i]), "rpi_volt") &&
		    find_line(format("%s/in0_lcrit_alarm", sensors.items[i]), "1"))
			return true;

	for (i = 0; i < log->count; i++)
		if (strstr(log->items[i], "Undervoltage detected!"))
			return true;

	return false;
}

struct list find_faults(const struct list *displays, bool is_all)
{
	struct list log = kernel_log_read(kernel_log_open(SEEK_SET)), faults = { };

	if (is_all)
		find_missing_displays(&log, &faults);
	find_plain_files(&faults);
	find_no_access(displays, &faults);
	find_pin_faults(displays, &faults);
	if (has_had_undervoltage(&log))
		list_add(&faults, "This Raspberry Pi has reported undervoltage.\n"
				  "That garbles a display.\n"
				  "Use a stronger supply, or give the display one of its own.\n"
				  "A lower intensity takes less current.");

	return faults;
}
