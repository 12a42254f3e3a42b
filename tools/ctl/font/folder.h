/* SPDX-License-Identifier: GPL-2.0 */
/* Says where fonts are installed, so that the kernel's firmware loader finds them. */
#ifndef FOLDER_H
#define FOLDER_H

#define FIRMWARE	"/lib/firmware"
#define FONT_FOLDER	FIRMWARE "/max7219"
#define FONT_SUFFIX	".psf"

#endif
