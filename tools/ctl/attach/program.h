/* SPDX-License-Identifier: GPL-2.0 */
/* Runs a program of the system, such as modprobe, without a shell. */
#ifndef ATTACH_PROGRAM_H
#define ATTACH_PROGRAM_H

void run_system_program(char * const *argv);

#endif
