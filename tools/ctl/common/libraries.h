/* SPDX-License-Identifier: GPL-2.0 */
/* Some features of max7219ctl are left out if their library is not installed. */
#ifndef LIBRARIES_H
#define LIBRARIES_H

/* Other systems have other names for Debian's @package, and the build prints the right one. */
#define REBUILD_WITH(package) \
	"max7219ctl was built without " package " (as Debian calls it). Build it again, " \
	"and it says what to install"

#endif
