/* SPDX-License-Identifier: GPL-2.0 */
/* An attachment is a chain that was made by a write to new_device, and has no node of its own. */
#ifndef MAX7219_ATTACHMENT_H
#define MAX7219_ATTACHMENT_H

#include <linux/kconfig.h>
#include <linux/types.h>

struct device;
struct device_driver;
struct fwnode_handle;

/* The probe gets this from devm_max7219_attachment_bind(). */
struct max7219_attached {
	struct fwnode_handle *fwnode;
	bool is_virtual;
};

#if IS_ENABLED(CONFIG_MAX7219_ATTACH)
/* These return 0 or an errno, and log the cause of a failure. */
int max7219_attach(const char *line);
int max7219_detach(const char *display_name);

/* Each probe calls this. It leaves @attached as it is unless @dev is that of an attachment. */
int devm_max7219_attachment_bind(struct device *dev, struct max7219_attached *attached);
/* A probe that has succeeded calls this. */
void max7219_attachment_note_names(struct device *dev);

/* @spi is NULL if the kernel has no SPI. */
void max7219_attachments_init(struct device_driver *platform, struct device_driver *spi);
/* Removes all attachments. Nobody may attach or detach any more. */
void max7219_attachments_exit(void);
#else
static inline int devm_max7219_attachment_bind(struct device *dev,
					       struct max7219_attached *attached)
{
	return 0;
}

static inline void max7219_attachment_note_names(struct device *dev) { }
static inline void max7219_attachments_init(struct device_driver *platform,
					    struct device_driver *spi) { }
static inline void max7219_attachments_exit(void) { }
#endif

#endif
