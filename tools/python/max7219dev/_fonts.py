# SPDX-License-Identifier: GPL-2.0
"""Finds out how high a font is, which decides how many rows of text a matrix has."""

from pathlib import Path

from ._errors import DisplayError

BUILT_IN = {"normal": 8, "narrow": 8, "tall": 16, "large": 16}
FOLDER = Path("/lib/firmware/max7219")

# Where the header of a PSF file has the height, in four bytes with the lowest first.
HEIGHT_AT = 24


def height_of_font(name: str) -> int:
    if name in BUILT_IN:
        return BUILT_IN[name]

    path = FOLDER / f"{name}.psf"
    try:
        with path.open("rb") as file:
            file.seek(HEIGHT_AT)
            return max(int.from_bytes(file.read(4), "little"), 1)
    except OSError as error:
        raise DisplayError(error.errno, f"{path}: {error.strerror}: add the font again, or set another") from None
