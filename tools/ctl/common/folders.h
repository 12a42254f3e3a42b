/* SPDX-License-Identifier: GPL-2.0 */
/* Says where the displays, the installed fonts and the saved files are. */
#ifndef FOLDERS_H
#define FOLDERS_H

/* The tests that run without a kernel build a max7219ctl that has these folders elsewhere. */
#ifndef ROOT
#define ROOT ""
#endif

#define CLASS		ROOT "/sys/class/misc/"
#define DEVICES		ROOT "/dev/"

/* The kernel's firmware loader finds the fonts here. */
#define FIRMWARE	ROOT "/lib/firmware"
#define FONT_FOLDER	FIRMWARE "/max7219"
#define FONT_SUFFIX	".psf"

#define ETC		ROOT "/etc"
#define RUN		ROOT "/run"
#define VAR		ROOT "/var"

#endif
