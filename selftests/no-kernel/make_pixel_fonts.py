# SPDX-License-Identifier: GPL-2.0
"""Makes the TrueType fonts of test_fonts.py. Usage: make_pixel_fonts.py FOLDER"""

import random
import sys
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

# The baseline is below the fifth row.
LETTERS = {"H": "#.# #.# ### #.# #.#", "g": "... ### #.# ### ..# ##."}


def outline(rows, step, shift, bleed, wobble):
    pen = TTGlyphPen(None)
    for y, row in enumerate(rows.split()):
        for x in (x for x, pixel in enumerate(row) if pixel == "#"):
            left, bottom = x * step + shift - bleed, (4 - y) * step + shift - bleed
            right, top = left + step + 2 * bleed, bottom + step + 2 * bleed
            corners = [(round(x + random.uniform(0, wobble)), round(y + random.uniform(0, wobble)))
                       for x, y in [(left, bottom), (left, top), (right, top), (right, bottom)]]
            pen.moveTo(corners[0])
            for corner in corners[1:]:
                pen.lineTo(corner)
            pen.closePath()
    return pen.glyph()


def make(name, step, shift=0, bleed=0, wobble=0):
    """Its ascent and descent include space between the lines, as those of many fonts do."""
    builder = FontBuilder(1000)
    glyphs = {".notdef": TTGlyphPen(None).glyph()}
    glyphs |= {letter: outline(rows, step, shift, bleed, wobble) for letter, rows in LETTERS.items()}
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(letter): letter for letter in LETTERS})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({letter: (500, round(shift - bleed)) for letter in glyphs})
    builder.setupHorizontalHeader(ascent=1100, descent=-300)
    builder.setupNameTable({"familyName": name, "styleName": "Regular"})
    builder.setupPost()
    builder.save(Path(sys.argv[1], f"{name}.ttf"))


random.seed(7219)
Path(sys.argv[1]).mkdir()
make("plain", 125)
make("odd-size", 107.3)
make("shifted", 125, shift=55)
make("overlapping", 125, bleed=12)
make("smooth", 125, wobble=60)
