# SPDX-License-Identifier: GPL-2.0
"""Fails unless simulated matrices show a text as FreeType draws it, spaced as the manual says.

Usage: compare_with_freetype.py FONT TEXT GLOW. GLOW is the simulator's file, for rows of four modules.
"""

import sys

import freetype

MODULES_PER_ROW = 4

Pixels = set[tuple[int, int]]


def draw_character(face: freetype.Face, character: str, ascent: int) -> Pixels:
    if not face.get_char_index(character):
        sys.exit(f"the font has no {character}")
    face.load_char(character, freetype.FT_LOAD_RENDER | freetype.FT_LOAD_TARGET_MONO)
    glyph, bitmap = face.glyph, face.glyph.bitmap
    return {
        (glyph.bitmap_left + x, ascent - glyph.bitmap_top + y)
        for y in range(bitmap.rows) for x in range(bitmap.width)
        if bitmap.buffer[y * bitmap.pitch + x // 8] << x % 8 & 0x80
    }


def draw_text(face: freetype.Face, text: str, height: int) -> Pixels:
    face.set_pixel_sizes(0, height)
    ascent = face.size.ascender // 64
    digits = set().union(*(draw_character(face, digit, ascent) for digit in "0123456789"))
    picture: Pixels = set()
    left = 0
    for character in text:
        pixels = draw_character(face, character, ascent)
        columns = [x for x, _ in (digits if character.isdigit() else pixels)] or list(range(height // 4))
        picture |= {(left + x - min(columns), y) for x, y in pixels}
        left += max(columns) - min(columns) + 2
    return picture


def lit_pixels(glow: bytes) -> Pixels:
    """Each chip has eight bytes, and in each row of modules the first chip is the rightmost."""
    return {
        (8 * (MODULES_PER_ROW - 1 - index // 8 % MODULES_PER_ROW) + x, 8 * (index // 8 // MODULES_PER_ROW) + index % 8)
        for index, byte in enumerate(glow) for x in range(8) if byte << x & 0x80
    }


def main() -> None:
    glow = bytes.fromhex(sys.argv[3])
    height = len(glow) // MODULES_PER_ROW
    expected, lit = draw_text(freetype.Face(sys.argv[1]), sys.argv[2], height), lit_pixels(glow)
    for y in range(height):
        print(*("".join(".#"[(x, y) in pixels] for x in range(8 * MODULES_PER_ROW)) for pixels in (expected, lit)))
    sys.exit(not lit or lit != expected)


if __name__ == "__main__":
    main()
