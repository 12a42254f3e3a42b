// SPDX-License-Identifier: GPL-2.0
/* sysfs would catch a duplicate too, but late and with a stack dump. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "name.h"
#include "node.h"

#define BASE_NAME "max7219"

struct name {
	struct list_head link;
	char text[sizeof(BASE_NAME "-") + MAX7219_MAX_LABEL];
};

static LIST_HEAD(names);
static DEFINE_MUTEX(names_lock);

static bool try_claim(struct name *name)
{
	struct name *other;
	bool free = true;

	mutex_lock(&names_lock);
	list_for_each_entry(other, &names, link)
		if (!strcmp(other->text, name->text))
			free = false;
	if (free)
		list_add(&name->link, &names);
	mutex_unlock(&names_lock);

	return free;
}

static void release_name(void *data)
{
	struct name *name = data;

	mutex_lock(&names_lock);
	list_del(&name->link);
	mutex_unlock(&names_lock);
}

const char *devm_max7219_name_claim(struct device *dev, const char *label)
{
	unsigned int number = 0;
	struct name *name;
	int ret;

	name = devm_kzalloc(dev, sizeof(*name), GFP_KERNEL);
	if (!name)
		return ERR_PTR(-ENOMEM);

	if (label) {
		snprintf(name->text, sizeof(name->text), BASE_NAME "-%s", label);
		if (!try_claim(name))
			return ERR_PTR(dev_err_probe(dev, -EEXIST,
						     "label must be unique, and %s is taken\n",
						     name->text));
	} else {
		strscpy(name->text, BASE_NAME, sizeof(name->text));
		while (!try_claim(name))
			snprintf(name->text, sizeof(name->text), BASE_NAME "-%u", ++number);
	}

	ret = devm_add_action_or_reset(dev, release_name, name);
	return ret ? ERR_PTR(ret) : name->text;
}
