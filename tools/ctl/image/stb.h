/* SPDX-License-Identifier: GPL-2.0 */
/* Includes the header of the library stb_image, which systems keep in one of two places. */
#ifndef IMAGE_STB_H
#define IMAGE_STB_H

#ifdef HAVE_STB
#if __has_include("stb_image.h")
#include <stb_image.h>
#else
#include <stb/stb_image.h>
#endif
#endif

#endif
