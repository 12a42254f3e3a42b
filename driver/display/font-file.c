// SPDX-License-Identifier: GPL-2.0
/* Gets a font file from the kernel's firmware loader, and has the PSF reader check and load it. */

#include <linux/device.h>
#include <linux/firmware.h>
#include <linux/mutex.h>
#include <linux/namei.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>
#include <linux/vmalloc.h>

#include "font-file.h"

#define USUAL_FOLDER		"/lib/firmware/"

/*
 * The loader logs up to four lines for a file that it does not find. After so many misses
 * in one period, it is asked only for files that are in the usual folder.
 */
#define MAX_MISSES		4
#define MISS_PERIOD_SECONDS	10

/* Lets only one buffer for a file exist at a time, however many ask. It also guards misses. */
static DEFINE_MUTEX(loader_lock);
static struct {
	u32 period;
	unsigned int count;
} misses;

/*
 * kvmalloc() would round a large font up to a power of two, or to huge pages. A
 * failure needs no backtrace in the log, because whoever chose the font gets ENOMEM.
 */
static void *allocate_large(size_t size, gfp_t flags)
{
	return __vmalloc(size, GFP_KERNEL_ACCOUNT | __GFP_NOWARN | flags);
}

static int refuse(struct device *dev, const char *path, const char *fault)
{
	dev_err(dev, "cannot use the font %s: %s\n", path, fault);
	return -EINVAL;
}

static int parse(struct max7219_font_file *font, struct device *dev, const char *path,
		 const struct firmware *firmware)
{
	struct max7219_psf_file *file;
	const char *fault;
	void *memory;

	file = kmalloc(sizeof(*file), GFP_KERNEL);
	if (!file)
		return -ENOMEM;

	fault = max7219_psf_check(file, firmware->data, firmware->size);
	if (fault) {
		kfree(file);
		return refuse(dev, path, fault);
	}

	memory = allocate_large(max7219_psf_memory(file), __GFP_ZERO);
	if (memory)
		font->psf = max7219_psf_load(file, memory);

	kfree(file);
	return memory ? 0 : -ENOMEM;
}

static int read_and_parse(struct max7219_font_file *font, struct device *dev, const char *path)
{
	const struct firmware *firmware;
	void *buffer;
	int ret;

	if (!IS_REACHABLE(CONFIG_FW_LOADER)) {
		dev_err(dev, "cannot use the font %s: the kernel has no firmware loader\n", path);
		return -ENOENT;
	}

	/* Given a buffer, the loader refuses a larger file without reading it. */
	buffer = allocate_large(MAX7219_PSF_MAX_SIZE, 0);
	if (!buffer)
		return -ENOMEM;

	ret = request_firmware_into_buf(&firmware, path, dev, buffer, MAX7219_PSF_MAX_SIZE);
	if (!ret) {
		ret = parse(font, dev, path, firmware);
		release_firmware(firmware);
	} else if (ret == -EFBIG) {
		ret = refuse(dev, path, "it is larger than 8 MiB");
	} else if (ret == -EINVAL) {
		ret = refuse(dev, path, "it is empty, no regular file, or cannot be unpacked");
	}

	vfree(buffer);
	return ret;
}

static bool is_in_usual_folder(const char *path)
{
	char *whole = kasprintf(GFP_KERNEL, USUAL_FOLDER "%s", path);
	struct path found;
	int ret = whole ? kern_path(whole, LOOKUP_FOLLOW, &found) : -ENOMEM;

	if (!ret)
		path_put(&found);
	kfree(whole);

	return !ret;
}

static int load_in_turn(struct max7219_font_file *font, struct device *dev, const char *path)
{
	int ret = -ENOENT;
	u32 period;

	if (mutex_lock_killable(&loader_lock))
		return -EINTR;

	period = (u32)ktime_get_seconds() / MISS_PERIOD_SECONDS;
	if (misses.period != period) {
		misses.period = period;
		misses.count = 0;
	}

	if (misses.count < MAX_MISSES || is_in_usual_folder(path))
		ret = read_and_parse(font, dev, path);
	misses.count += ret == -ENOENT;

	mutex_unlock(&loader_lock);
	return ret;
}

/*
 * Fills in @font, which is empty. Returns -ENOENT if there is no such file. If the
 * file is not a good font, this logs the cause and returns -EINVAL.
 */
int max7219_font_file_load(struct max7219_font_file *font, struct device *dev, const char *name)
{
	char *path = kasprintf(GFP_KERNEL, "max7219/%s.psf", name);
	int ret = -ENOMEM;

	font->name = kstrdup(name, GFP_KERNEL);
	if (path && font->name)
		ret = load_in_turn(font, dev, path);
	if (ret)
		max7219_font_file_free(font);

	kfree(path);
	return ret;
}

/* Leaves @font empty. It may be empty already. */
void max7219_font_file_free(struct max7219_font_file *font)
{
	vfree(font->psf);
	kfree(font->name);
	*font = (struct max7219_font_file) { };
}
