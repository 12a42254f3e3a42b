/* SPDX-License-Identifier: GPL-2.0 */
/* Gives each simulated chain a folder in debugfs, below one root folder for the module. */
#ifndef SIM_DEBUGFS_H
#define SIM_DEBUGFS_H

struct device;
struct sim;

void sim_create_debugfs_root(void);
void sim_remove_debugfs_root(void);
int sim_add_debugfs(struct device *dev, struct sim *sim);

#endif
