/* SPDX-License-Identifier: GPL-2.0 */
/* Reads PBM, PGM and PPM images. */
#ifndef NETPBM_H
#define NETPBM_H

#include "reader.h"

/* The "P" with which the first image starts has been read already. */
bool read_netpbm(struct reader *reader);

#endif
