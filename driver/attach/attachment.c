// SPDX-License-Identifier: GPL-2.0
/*
 * Makes and removes attachments, and keeps the list of them.
 *
 * The software nodes are not added to the device. An SPI device has a node already, whose
 * properties and children would be mixed with them. Instead, the probe asks this list.
 *
 * A chain on GPIOs outlasts its controller, and is probed again when that returns.
 * A chain on SPI ends when it is unbound, because its device does not return.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "../interfaces/name.h"
#include "attachment.h"
#include "carrier.h"
#include "description.h"
#include "nodes.h"

/* The log shows no more than this of a word that a user wrote. */
#define MAX_LOGGED 64

/**
 * struct attachment - one chain
 * @link: its place in the list
 * @line: what was written to new_device
 * @line_file: the attribute that shows @line
 * @description: the words of @line
 * @nodes: the properties that those words stand for
 * @carrier: the device that the driver binds to
 * @is_bound: the driver is bound to that device
 * @names: the names that the chain's displays last had. While its GPIO controller is away it has
 *	   no displays, and delete_device finds it by these.
 */
struct attachment {
	struct list_head link;
	const char *line;
	struct device_attribute line_file;
	struct max7219_description description;
	struct max7219_nodes *nodes;
	struct max7219_carrier *carrier;
	bool is_bound;
	struct max7219_name_text *names;
};

static struct device_driver *platform_driver, *spi_driver;
static LIST_HEAD(attachments);

/* Lets one attach or detach run at a time. It stays locked while they probe or unbind. */
static DEFINE_MUTEX(change_lock);
/*
 * Guards the list and the names in it. A probe uses both, and cannot take change_lock, which its
 * caller may hold. The list changes only under both locks, so either is enough to walk it.
 */
static DEFINE_MUTEX(list_lock);

static void destroy(struct attachment *attachment)
{
	mutex_lock(&list_lock);
	list_del(&attachment->link);
	mutex_unlock(&list_lock);

	if (!IS_ERR_OR_NULL(attachment->carrier))
		attachment->carrier->release(attachment->carrier);
	if (!IS_ERR_OR_NULL(attachment->nodes))
		max7219_nodes_destroy(attachment->nodes);
	max7219_description_free(&attachment->description);
	kfree(attachment->names);
	kfree(attachment->line);
	kfree(attachment);
}

/*
 * Removes the chains on SPI that have been unbound. An unbound chain on GPIOs waits for its
 * controller, and is removed only if its own @line is being attached again.
 */
static void destroy_ended(const char *line)
{
	struct attachment *attachment, *next;

	list_for_each_entry_safe(attachment, next, &attachments, link)
		if (!READ_ONCE(attachment->is_bound) &&
		    (attachment->description.spi || !strcmp(attachment->line, line)))
			destroy(attachment);
}

static void max7219_clean_up(struct work_struct *work)
{
	mutex_lock(&change_lock);
	destroy_ended("");
	mutex_unlock(&change_lock);
}

static DECLARE_WORK(clean_up_work, max7219_clean_up);

static ssize_t attached_with_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", container_of(attr, struct attachment, line_file)->line);
}

static void unbind(void *data)
{
	struct attachment *attachment = data;

	device_remove_file(attachment->carrier->dev, &attachment->line_file);
	WRITE_ONCE(attachment->is_bound, false);
	queue_work(system_long_wq, &clean_up_work);
}

static struct attachment *attachment_of(const struct device *dev)
{
	struct attachment *attachment, *found = NULL;

	mutex_lock(&list_lock);
	list_for_each_entry(attachment, &attachments, link)
		if (attachment->carrier->dev == dev)
			found = attachment;
	mutex_unlock(&list_lock);

	return found;
}

/* The attachment stays valid, because destroy() unbinds the device before it frees anything. */
int devm_max7219_attachment_bind(struct device *dev, struct max7219_attached *attached)
{
	struct attachment *attachment = attachment_of(dev);
	int ret;

	if (!attachment)
		return 0;

	attached->fwnode = max7219_nodes_chain(attachment->nodes);
	attached->is_virtual = attachment->description.is_virtual;

	attachment->line_file = (struct device_attribute)__ATTR_RO(attached_with);
	sysfs_attr_init(&attachment->line_file.attr);
	ret = device_create_file(dev, &attachment->line_file);
	if (ret)
		return ret;

	WRITE_ONCE(attachment->is_bound, true);
	ret = devm_add_action_or_reset(dev, unbind, attachment);
	if (ret)
		return ret;

	return attachment->carrier->prepare(attachment->carrier);
}

void max7219_attachment_note_names(struct device *dev)
{
	struct attachment *attachment = attachment_of(dev);

	if (!attachment)
		return;

	mutex_lock(&list_lock);
	max7219_names_of(dev, attachment->names, attachment->description.num_parts);
	mutex_unlock(&list_lock);
}

static int parse(struct attachment *attachment, const char *line)
{
	struct max7219_description *description = &attachment->description;
	int ret;

	ret = max7219_description_parse(description, line);
	if (ret == -EINVAL)
		pr_err("new_device: \"%*pE\" %s\n", (int)strnlen(description->bad_word, MAX_LOGGED),
		       description->bad_word, description->problem);
	if (ret)
		return ret;

	attachment->line = kstrdup(line, GFP_KERNEL);
	attachment->names = kcalloc(description->num_parts, sizeof(*attachment->names), GFP_KERNEL);

	return attachment->line && attachment->names ? 0 : -ENOMEM;
}

static int get_nodes_and_carrier(struct attachment *attachment)
{
	const struct max7219_description *description = &attachment->description;
	/* controller.c finds a device again by its name, so no name may be used twice. */
	static unsigned int count;
	int id = count++ & INT_MAX, ret;
	char name[sizeof("max7219.2147483647")];

	snprintf(name, sizeof(name), "max7219.%d", id);
	attachment->nodes = max7219_nodes_create(description, name);
	if (IS_ERR(attachment->nodes))
		return PTR_ERR(attachment->nodes);

	attachment->carrier = description->spi ? max7219_spi_carrier(description->spi) :
						 max7219_platform_carrier(description, id);
	ret = PTR_ERR_OR_ZERO(attachment->carrier);
	if (description->spi && (ret == -ENODEV || ret == -EBUSY))
		pr_err("new_device: spi=%.*s %s\n", MAX_LOGGED, description->spi,
		       ret == -EBUSY ? "must have no other driver than spidev" :
				       "must name an SPI device");

	return ret;
}

/*
 * The driver core probes a platform device as soon as it is added. That probe has failed,
 * because the attachment was not in the list yet. So this lists it, and probes again.
 */
static int probe(struct attachment *attachment)
{
	const struct max7219_description *description = &attachment->description;
	struct device *dev = attachment->carrier->dev;
	int ret;

	mutex_lock(&list_lock);
	list_add_tail(&attachment->link, &attachments);
	mutex_unlock(&list_lock);

	ret = device_driver_attach(description->spi ? spi_driver : platform_driver, dev);

	/* This is how the core reports a probe that wants to be deferred. */
	if (ret == -EAGAIN && description->wiring.controller) {
		pr_err("new_device: gpio=%.*s must be the label of a GPIO controller\n", MAX_LOGGED,
		       description->wiring.controller);
		return -ENODEV;
	}

	/* If the core probes asynchronously, its own try may have come just in time. */
	if (READ_ONCE(attachment->is_bound))
		return 0;

	return ret == -EEXIST ? -EBUSY : ret;
}

static int create(const char *line)
{
	struct attachment *attachment;
	int ret;

	attachment = kzalloc(sizeof(*attachment), GFP_KERNEL);
	if (!attachment)
		return -ENOMEM;

	INIT_LIST_HEAD(&attachment->link);
	ret = parse(attachment, line);
	if (!ret)
		ret = get_nodes_and_carrier(attachment);
	if (!ret)
		ret = probe(attachment);
	if (ret)
		destroy(attachment);

	return ret;
}

int max7219_attach(const char *line)
{
	int ret;

	/* This can take long, because another attach may be waiting for a font file. */
	if (mutex_lock_killable(&change_lock))
		return -EINTR;

	destroy_ended(line);
	ret = create(line);
	mutex_unlock(&change_lock);

	return ret;
}

static bool had_display(const struct attachment *attachment, const char *name)
{
	bool had = false;
	unsigned int i;

	mutex_lock(&list_lock);
	for (i = 0; i < attachment->description.num_parts; i++)
		had |= *name && !strcmp(attachment->names[i].text, name);
	mutex_unlock(&list_lock);

	return had;
}

static int destroy_by_name(const char *name)
{
	const struct device *owner = max7219_name_owner(name);
	struct attachment *attachment;

	list_for_each_entry(attachment, &attachments, link) {
		if (owner ? attachment->carrier->dev == owner :
			    !READ_ONCE(attachment->is_bound) && had_display(attachment, name)) {
			destroy(attachment);
			return 0;
		}
	}

	pr_err("delete_device: \"%*pE\" must name a display%s\n", (int)strnlen(name, MAX_LOGGED),
	       name, owner ? " that new_device has made" : "");

	return owner ? -EPERM : -ENODEV;
}

int max7219_detach(const char *display_name)
{
	int ret;

	if (mutex_lock_killable(&change_lock))
		return -EINTR;

	ret = destroy_by_name(display_name);
	mutex_unlock(&change_lock);

	return ret;
}

void max7219_attachments_init(struct device_driver *platform, struct device_driver *spi)
{
	platform_driver = platform;
	spi_driver = spi;
}

void max7219_attachments_exit(void)
{
	mutex_lock(&change_lock);
	while (!list_empty(&attachments))
		destroy(list_first_entry(&attachments, struct attachment, link));
	mutex_unlock(&change_lock);

	flush_work(&clean_up_work);
}
