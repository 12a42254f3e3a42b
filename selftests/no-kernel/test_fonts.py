# SPDX-License-Identifier: GPL-2.0
"""What "max7219ctl font add" makes of BDF files as people write them, and of pixel fonts.

The driver's own code then draws text in the installed font.
"""

import subprocess

from mock_root import InMockRoot, picture_of

START = "STARTFONT 2.1\n"
BOX = "FONTBOUNDINGBOX 4 3 0 -1\n"
ADD = "max7219ctl font add --name test"
# These are the letters of make_pixel_fonts.py.
LETTERS = "#.#|#.#.###|###.#.#|#.#.###|#.#...#|....##|"


def charset(registry, encoding):
    return f'CHARSET_REGISTRY "{registry}"\nCHARSET_ENCODING "{encoding}"\n'


def glyph(number, box, rows):
    return f"STARTCHAR c\nENCODING {number}\nBBX {box}\nBITMAP\n{rows}ENDCHAR\n"


def hook(number):
    return glyph(number, "2 2 0 0", "C0\n80\n")


class WithFont(InMockRoot):
    def source(self, text):
        (self.root / "source.bdf").write_text(text)
        return "source.bdf"

    def add(self, arguments):
        return self.succeeds(f"{ADD} {arguments}")

    def drawn(self, text, rows=1):
        """This uses the normal font until one has been added."""
        font = self.root / "lib/firmware/max7219/test.psf"
        return picture_of(subprocess.check_output(["draw-text", str(rows), text],
                                                  input=font.read_bytes() if font.exists() else b""))


class Bdf(WithFont):
    def test_header_lines_may_be_missing_or_wrong(self):
        for text in [
            START + BOX + charset("ISO10646", "1") + "CHARS 9\n" + hook(97) + "ENDFONT\n",
            START + "FONT -a-b-c-medium-r-normal--8-80-75-75-c-40-iso10646-1\n" + BOX + hook(97),
            "\ufeffCOMMENT x\r\n" + START + "CHARS 0\r\n\r\n" + hook(97) + hook(-1) + hook(3),
            START + "FONTBOUNDINGBOX 2 2 0 0\nENCODING 97\nBITMAP\nc0\n80\nENDCHAR\n",
            START + "FONT_ASCENT 1\nFONT_DESCENT 0\n" + hook(97),
            START + "FONT_ASCENT 40\nFONT_DESCENT 9\n" + hook(97),
        ]:
            self.assertIn(": 1 characters", self.add(self.source(text)))
            self.assertEqual(self.drawn("a"), "##|#|", text)

        self.assertIn("names no character set", self.add(self.source(START + hook(97))))

    def test_other_character_sets_are_mapped(self):
        for text, character in [
            (charset("KOI8", "R") + hook(246), "Ж"), (charset("RAWIN", "R") + hook(198), "Ж"),
            (charset("microsoft", "cp1251") + hook(198), "Ж"), (charset("GB2312.1980", "0") + hook(22096), "中"),
            ("FONT -a-b-medium-r-normal--8-80-75-75-c-40-iso8859-5\n" + hook(182), "Ж"),
        ]:
            self.add(self.source(START + text))
            self.assertEqual(self.drawn(character), "##|#|", text)

    def test_glyphs_keep_their_places_and_empty_ones_are_left_out(self):
        normal = self.drawn("ü")
        self.add(self.source(START + BOX + hook(97) + glyph(103, "1 2 0 -1", "80\n80\n") + glyph(252, "2 1 0 0", "00\n")
                             + glyph(9472, "4 1 0 0", "F0\n") + glyph(9474, "1 3 2 -1", "80\n80\n80\n")
                             + glyph(196, "1 2 0 1", "80\n80\n")))
        self.assertEqual(self.drawn("ag"), "##|#..#|...#|")
        self.assertEqual(self.drawn("─│"), "......#|####..#|......#|")
        self.assertEqual(self.drawn("Ä"), "#|#|")
        self.assertEqual(self.drawn("ü"), normal)

    def test_a_refusal_names_the_true_cause(self):
        for text, cause in [
            (charset("Adobe", "FontSpecific") + hook(97), "Unicode (Adobe-FontSpecific)"),
            ("STARTCHAR a\nENCODING 97\nBBX 2 2 0 0\nBITMAP\nC0\n", "cut short"),
            (glyph(97, "40 1 0 0", "FFFFFFFFFF\n"), "wider than the 32 pixels"),
            (glyph(97, "1 33 0 0", 33 * "80\n"), "33 pixels high"),
            (BOX + "ENDFONT\n", "has no character"),
        ]:
            self.refuses(f"{ADD} {self.source(START + text)}", 1, cause)


class Outlines(WithFont):
    def test_a_pixel_font_is_drawn_on_its_grid(self):
        for name in "plain", "odd-size", "shifted", "overlapping":
            self.assertIn(", 6 pixels high", self.add(f"fonts/{name}.ttf"))
            self.assertEqual(self.drawn("Hg", rows=2), LETTERS, name)

        self.assertIn("8 pixels high", self.add("--size 8 fonts/plain.ttf"))
        self.assertEqual(self.drawn("Hg", rows=2), LETTERS)
        self.assertIn("needs 2 rows", self.add("--size 16 fonts/plain.ttf"))
        self.assertEqual(self.drawn("H", rows=2), 4 * "##..##|" + 2 * "######|" + 4 * "##..##|")
        self.assertIn("is drawn for 6 pixels", self.add("--size 5 fonts/plain.ttf"))

    def test_a_font_of_smooth_outlines_is_eight_pixels_high(self):
        self.assertIn("8 pixels high", self.add("fonts/smooth.ttf"))
        self.assertNotEqual(self.drawn("H"), "")
        self.refuses(f"head -c 200 fonts/smooth.ttf >cut.ttf; {ADD} cut.ttf", 1, "damaged or cut short")
