// SPDX-License-Identifier: GPL-2.0
/* Most systems other than Debian have stb only as a header, whose code is then compiled here. */

#ifdef STB_IS_ONLY_A_HEADER
#pragma GCC diagnostic ignored "-Wunused-function"
#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_JPEG
#define STBI_ONLY_PNG
#include "stb.h"
#endif
