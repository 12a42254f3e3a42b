/* SPDX-License-Identifier: GPL-2.0 */
/* Lists the driver's attributes that hold text, and the values that each of them takes. */
#ifndef ATTRIBUTES_H
#define ATTRIBUTES_H

struct attribute {
	const char *name;
	/* What may be written, in words, or NULL if the attribute is read-only. */
	const char *allowed;
};

/* The list ends with one that has no name. */
extern const struct attribute attributes[];

#endif
