/* SPDX-License-Identifier: GPL-2.0 */
/* Takes a user who has no display yet from a wired module to one that works. */
#ifndef SETUP_FIRST_LIGHT_H
#define SETUP_FIRST_LIGHT_H

void set_up_first_display(void);

#endif
