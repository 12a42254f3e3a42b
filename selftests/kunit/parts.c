// SPDX-License-Identifier: GPL-2.0
/* The driver's pure parts, built a second time so that it need not export them. */

#include <linux/cache.h>
#include <linux/init.h>
#include <linux/module.h>

/* The suites set the fonts up, after this module's init is over. */
#undef __init
#undef __initconst
#undef __ro_after_init
#define __init
#define __initconst
#define __ro_after_init

#include "../../driver/chain.c"
#include "../../driver/charset.c"
#include "../../driver/font-narrow.c"
#include "../../driver/font-normal.c"
#include "../../driver/font.c"
#include "../../driver/lamp.c"
#include "../../driver/line.c"
#include "../../driver/scroll.c"
#include "../../driver/seg7.c"
#include "../../driver/typeface.c"

MODULE_DESCRIPTION("KUnit suites for the max7219 driver");
MODULE_LICENSE("GPL");
