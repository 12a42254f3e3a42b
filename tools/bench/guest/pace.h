/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PACE_H
#define PACE_H

/* Prints a line for each figure: "pace", its name and its value, separated by tabs. */
void measure_pace(void);

#endif
