/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the name that a user has probably meant by a word that is none. */
#ifndef NEAR_MISS_H
#define NEAR_MISS_H

/* Fill in @typed alone, and consider each name. @meant stays NULL if none is near enough. */
struct near_miss {
	const char *typed, *meant;
	unsigned int distance;
};

void near_miss_consider(struct near_miss *miss, const char *name);

#endif
