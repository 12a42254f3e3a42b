// SPDX-License-Identifier: GPL-2.0
/* Tests the faults that max7219ctl status finds. The checks pi-3-pins and pi-5 have more. */

#include "../helpers/test.h"

#include <grp.h>

#include "../helpers/attaching.h"
#include "../helpers/commands.h"

static bool says(const char *words)
{
	int status;
	const char *said = shell("max7219ctl status", &status);

	if (!strstr(said, words))
		printf("# no \"%s\" in: %s\n", words, said);

	return strstr(said, words);
}

static bool is_silent_on(const char *words)
{
	int status;

	return !strstr(shell("max7219ctl status", &status), words);
}

TEST(with_no_display_it_says_to_run_setup)
{
	attaching_prepare(1);
	EXPECT_TRUE(refuses("max7219ctl status", 1, "run: sudo max7219ctl setup"));
	EXPECT_TRUE(refuses("max7219ctl text 1", 1, "run: sudo max7219ctl setup"));
}

TEST(a_display_without_a_fault_gets_no_advice)
{
	board_start("plain");
	EXPECT_FALSE(strstr(run("max7219ctl -d max7219 status"), "\n\n"));
}

TEST(a_module_that_is_missing_or_not_loaded)
{
	attaching_prepare(1);
	run("rmmod max7219");
	EXPECT_TRUE(says(text("No module max7219 is installed for this kernel, Linux %s.",
			      run("uname -r"))));

	run("mkdir -p /lib/modules/$(uname -r) && cp /modules/max7219.ko /lib/modules/* && depmod");
	EXPECT_TRUE(says("the driver is not loaded.\nRun: sudo modprobe max7219"));
	run("modprobe max7219 && rm -r /lib/modules");
}

TEST(a_plain_file_in_dev)
{
	attaching_prepare(1);
	run("echo 12 >" DEVICE);
	EXPECT_TRUE(says(DEVICE " is a plain file"));
	EXPECT_TRUE(says("sudo rm " DEVICE));
	EXPECT_TRUE(refuses("max7219ctl setup </dev/null", 1, "Note: " DEVICE " is a plain file"));
	run("rm " DEVICE);
	EXPECT_TRUE(is_silent_on("plain file"));
}

static const char *wanted;

static int says_to_a_user(int is_in_group)
{
	const gid_t video = 44;

	setenv("USER", "pi", 1);
	return setgroups(is_in_group, &video) || setgid(1000) || setuid(1000) ||
	       !(wanted ? says(wanted) : is_silent_on("group"));
}

static bool user_is_told(const char *words, bool is_in_group)
{
	wanted = words;
	return !reap(spawn(says_to_a_user, is_in_group));
}

TEST(a_user_outside_the_group)
{
	const char *by_sudo = "SUDO_USER=pi SUDO_GID=1000 max7219ctl status";

	board_start("plain");
	EXPECT_TRUE(user_is_told("udev has not given it a group", false));

	run("mkdir -p /etc; echo video:x:44:other >/etc/group");
	run("chgrp 44 " DEVICE "; chmod 660 " DEVICE);
	EXPECT_TRUE(user_is_told("sudo usermod -aG video pi", false));
	EXPECT_TRUE(strstr(run(by_sudo), "sudo usermod -aG video pi"));

	run("echo video:x:44:other,pi >/etc/group");
	EXPECT_TRUE(user_is_told("Log out and in again", false));
	EXPECT_TRUE(user_is_told(NULL, true));
	EXPECT_FALSE(strstr(run(by_sudo), "group"));
	run("rm /etc/group");
}

TEST(a_saved_chain_that_is_not_attached)
{
	attaching_prepare(1);
	run("max7219ctl attach --save virtual label=hall && max7219ctl detach hall");
	EXPECT_TRUE(says("chains.conf:1 is saved, but not attached: virtual,label=hall"));

	/* The clock's service logs only what goes to standard error. */
	EXPECT_STREQ("", run("max7219ctl -d hall status 2>&1 >/dev/null || true"));
	EXPECT_TRUE(refuses("max7219ctl -d hal status >/dev/null", 1, "no display"));
	attaching_prepare(1);
}

/* This comes last, because a line cannot be taken out of the log. */
TEST(undervoltage)
{
	board_start("plain");
	run("mkdir -p /tmp/hwmon/hwmon0; cd /tmp/hwmon/hwmon0; echo rpi_volt >name");
	run("mkdir /tmp/class; ln -s /sys/devices/virtual/misc /tmp/hwmon /tmp/class");
	run("mount --bind /tmp/class /sys/class; echo 0 >/sys/class/hwmon/hwmon0/in0_lcrit_alarm");
	EXPECT_TRUE(is_silent_on("undervoltage"));
	run("echo 1 >/sys/class/hwmon/hwmon0/in0_lcrit_alarm");
	EXPECT_TRUE(says("has reported undervoltage"));
	run("umount /sys/class");

	run("echo '<6>hwmon hwmon1: Undervoltage detected!' >/dev/kmsg");
	EXPECT_TRUE(says("has reported undervoltage"));
}

TEST_HARNESS_MAIN
