/* SPDX-License-Identifier: GPL-2.0 */
/* Lets programs find the device-tree node that a display or a single LED comes from. */
#ifndef MAX7219_NODE_LINK_H
#define MAX7219_NODE_LINK_H

#include <linux/device.h>
#include <linux/of.h>
#include <linux/sysfs.h>

/*
 * Adds the usual link "of_node" to @dev, which takes it along when it is removed. The
 * driver core would add it, but misc and LED devices cannot be given a node in time.
 */
static inline int max7219_link_to_node(struct device *dev, struct fwnode_handle *fwnode)
{
	struct device_node *node = to_of_node(fwnode);
	int ret;

	if (!node || !IS_ENABLED(CONFIG_OF_KOBJ))
		return 0;

	ret = sysfs_create_link_nowarn(&dev->kobj, of_node_kobj(node), "of_node");

	return ret == -EEXIST ? 0 : ret;
}

#endif
