# SPDX-License-Identifier: GPL-2.0
"""Which pixels "max7219ctl image" lights, and what it refuses. The script make-images makes the files."""

import resource
import struct
import zlib

from mock_root import DIGITS, FRAME_BYTES, MATRIX, SAMPLES, InMockRoot, picture_of

ICON = "|.######|.#|.####|.#|.#|.#....#|"


def png_chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def bmp(depth, compression, masks_or_palette, data):
    """Makes a BMP of 4 x 2 pixels."""
    header = 0, 0, 14 + 40 + 12, 40, 4, 2, 1 | depth << 16, compression, 0, 0, 0, 0, 0
    return b"BM" + struct.pack("<16I", *header, *masks_or_palette) + data


def start_of(name, size):
    return (SAMPLES / "images" / name).read_bytes()[:size]


class OnMatrix(InMockRoot):
    def setUp(self):
        super().setUp()
        self.written = self.record(self.add_display(MATRIX) / "frame")

    def pictures(self, arguments="", data=b""):
        self.succeeds(f"max7219ctl image {arguments}", data)
        frames = self.written()
        return [picture_of(frames[at:at + FRAME_BYTES]) for at in range(0, len(frames), FRAME_BYTES)]

    def expect(self, picture, arguments="", data=b""):
        self.assertEqual(self.pictures(arguments, data), [picture], arguments or data)


class Formats(OnMatrix):
    def test_every_format_and_background_shows_the_icon(self):
        files = [*SAMPLES.glob("images/icon*"), *SAMPLES.glob("images/large*")]
        self.assertEqual(len(files), 48)
        for file in files:
            self.expect(ICON, f"images/{file.name}")
            self.expect(ICON, data=file.read_bytes())
        self.expect("", "images/blank.jpg")

    def test_a_jpeg_stands_upright(self):
        for orientation in range(1, 9):
            self.expect(ICON, f"images/turned-{orientation}.jpg")

    def test_bmp_may_have_runs_masks_or_the_oldest_header(self):
        palette, masks = (0, 0xffffff, 0xff0000), (0xf800, 0x7e0, 0x1f)
        self.expect(ICON, "images/os2.bmp")
        self.expect("#.#|###|", data=bmp(8, 1, palette, b"\3\1\1\0\0\0\0\3\1\0\2\0\1\0\0\1"))
        self.expect("..##|#.#|", data=bmp(4, 2, palette, b"\4\20\0\0\0\2\2\0\2\22\0\1"))
        self.expect("...#|#.#|", data=bmp(16, 3, masks, b"\37\0\0\0\340\7\0\0\0\0\0\0\0\0\0\370"))

    def test_the_tiles_of_a_gif_make_one_picture(self):
        # These are two frames of one pixel each, without any delay, on a canvas of three.
        self.expect("#.#|", data=b"GIF89a\3\0\1\0\200\0\0\0\0\0\377\0\0"
                                 b",\0\0\0\0\1\0\1\0\0\2\2L\1\0"
                                 b",\2\0\0\0\1\0\1\0\0\2\2L\1\0;")

    def test_the_lost_frames_of_a_png_are_named(self):
        png = start_of("icon-dark.png", None)
        self.assertEqual(self.succeeds("max7219ctl image", png), "")
        animated = png[:33] + png_chunk(b"acTL", struct.pack(">II", 2, 0)) + png[33:]
        self.assertIn("not shown: the later frames", self.succeeds("max7219ctl image", animated))

    def test_pbm_keeps_its_polarity(self):
        self.expect("###|#.#|###|", data=b"P1 3 3 111 101 111\n")
        self.expect("|.#|", data=b"P2 3 3 1 0 0 0 0 1 0 0 0 0\n")


class WhichPixels(OnMatrix):
    def test_art_for_leds_shows_pixel_for_pixel(self):
        for name in "ring.png", "ring-enlarged.png":
            self.expect(".######|#......#|#.#..#.#|#......#|.######|", f"images/{name}")
        self.expect("######|######|", "images/gauge.png")
        self.expect("|.######|", "images/speck.png")

    def test_detail_inside_a_colored_shape_shows(self):
        for name in "face.ppm", "face.png", "face-smooth.png", "face-on-white.jpg":
            self.expect("..####|.######|##.##.##|########|##.##.##|###..###|.######|..####|", f"images/{name}")
        self.expect("|#######|##.####|##..###|##...##|##..###|##.####|#######|", "images/play.gif")

    def test_of_a_button_only_the_sign_is_lit(self):
        self.expect(ICON, "images/button.png")
        self.expect("######|#|####|#|#|#....#|", "images/button-margin.png")

    def test_an_animation_moves_even_if_only_its_colors_do(self):
        self.assertEqual(self.pictures("images/shaft.gif"), ["|.#.####|.######|.#....#|", "|.###.##|.######|.#....#|"])

    def test_a_fill_stays_lit_while_a_glint_wanders_over_it(self):
        self.assertEqual(self.pictures("images/battery.gif"), 3 * ["#####|#...#|#####|#####|#####|#####|"])

    def test_the_background_of_an_animation_does_not_flip(self):
        self.assertEqual(self.pictures("images/bar.gif")[-1], "#######|#######|")
        self.assertEqual(self.pictures(data=b"P2 4 1 1 1 0 0 0 P2 4 1 1 1 1 1 0\n"), ["#|", "###|"])

    def test_the_lighter_half_of_a_photo_is_lit(self):
        self.expect(8 * "................################|", "images/photo.jpg")

    def test_the_user_may_name_the_background(self):
        self.expect("......##|......##|", "--background white images/gauge.png")
        self.expect(".#######|########|########|", "--b transparent images/speck.png")
        self.expect(ICON, "--background '#204060' images/large-color.png")
        self.expect(".#|", "--background black", b"P1 2 1 10\n")
        self.refuses("max7219ctl image --background mauve", 2, "black, white, transparent")

    def test_scaling_keeps_the_shape_and_thin_lines(self):
        self.expect(2 * (32 * "#" + "|"), data=b"P1 64 4 " + 4 * 64 * b"1")
        # A letter that is a little too large loses a row and a column that it can spare.
        self.expect("####|#|#|###|#|#|#|####|", data=b"P1 5 9 11111 10000 10000 10000 11110 10000 10000 10000 11111")
        # Here the middle row falls exactly between two of the new ones.
        self.expect("#|||#|#|||#|", data=b"P1 1 13 1 0 0 0 0 0 1 0 0 0 0 0 1")
        self.expect("||#|", data=b"P1 1 80 " + 25 * b"0" + b"1" + 54 * b"0")


class Framing(OnMatrix):
    SEVEN = "#######|#.....#|#.###.#|#.#.#.#|#.###.#|#.....#|######|"

    def test_margins_are_cropped_before_a_picture_is_scaled(self):
        self.expect("######|#|####|#|#|#....#|", "images/margins.png")

    def test_an_animation_is_cropped_as_a_whole(self):
        self.assertEqual(self.pictures("images/block.gif"), [8 * "########|", 8 * "........########|"])

    def test_a_banner_scrolls_sideways_whatever_its_margins_leave(self):
        triangle = "".join((2 * rows * "1").ljust(256, "0") for rows in range(1, 33))
        (self.root / "banner").write_text(f"P1 256 32 {triangle}")
        pictures = self.pictures("--scroll banner")
        self.assertEqual(len(pictures), 1)
        self.assertTrue(pictures[0].endswith("|" + 15 * "#" + "|"), pictures)

    def test_what_fits_keeps_its_margins(self):
        self.expect("||...#|", data=b"P1 5 4 00000 00000 00010 00000")

    def test_each_square_of_pixel_art_gets_whole_leds(self):
        files = [*SAMPLES.glob("images/seven-*.png"), *SAMPLES.glob("images/seven-*.jpg")]
        self.assertEqual(len(files), 5)
        for file in files:
            self.expect(self.SEVEN, f"images/{file.name}")

    def test_straight_edges_do_not_make_an_icon_pixel_art(self):
        def icon(side, margin, is_lit):
            inside = range(margin, side - margin)
            (self.root / "icon").write_text(f"P1 {side} {side} " + "".join(
                str(int(x in inside and y in inside and is_lit(x - margin))) for y in range(side) for x in range(side)))
            return "icon"

        for factor in 1, 2, 4:
            self.expect(8 * "##....##|", icon(24 * factor, 4 * factor, lambda x: x // factor // 4 in (0, 3)))
        self.expect(8 * "########|", icon(24, 6, lambda x: True))
        for side in 16, 32, 48, 128:
            self.expect("||" + 4 * "..####|", icon(side, side // 4, lambda x: True))

    def test_a_picture_can_be_aligned(self):
        for side, blanks in ("left", 0), ("center", 14), ("Centre", 14), ("right", 29):
            self.expect(blanks * "." + "#.#|", f"--align {side}", b"P1 3 1 101")
        self.refuses("max7219ctl image --align top", 2, "left, center or right")


class Arrays(OnMatrix):
    ROWS = 0x00, 0x7e, 0x40, 0x78, 0x40, 0x40, 0x42, 0x00

    def test_the_exports_of_editors_show_the_icon(self):
        def rows(form):
            return ", ".join(form.format(row) for row in self.ROWS)

        pixels = ", ".join("{" + ",".join(f"{row:08b}") + "}" for row in self.ROWS)
        for source in [
            f"const uint8_t IMAGES[][8] = {{\n{{ {rows('0b{:08b}')} }}}};\nconst int LEN = sizeof(IMAGES)/8;",
            f"byte f[8] = {{{rows('B{:08b}')},}};", f"PROGMEM const char f[] = {{{rows('{}')}}};",
            f"icon = [{rows('0x{:02x}')}]", f"char *s = \"<svg\"; byte f[] = {{{rows('{}')}}};",
            f"int pins[] = {{2,3,4,5,6,7,8,9}}; byte f[] = {{{rows('0x{:x}')}}}; byte spare[] = {{{8 * '0,'}}};",
            f"bool f[8][8] = {{{pixels.replace('0', 'false').replace('1', 'true')}}};",
            f"const byte f[8] PROGMEM {{ {rows('B{:08b}')} }};", f"GLYPH = [{rows('{}')}]",
            f"std::array<uint8_t, 8> f {{{rows('{}')}}};",
            "".join(f"#define N{n} {n}\n" for n in range(2000, -1, -1)) + f"byte f[] = {{{rows('N{}')}}};",
            f"{{{rows('0x{:02X}')}}}", rows("B{:08b}"), rows("0x{:02x}"), rows("{:08b}"),
            "char f[] = {8, 8, 0, 126, 10, 10, 10, 2, 66, 0};", f"bool f[8][8] = {{{pixels}}};",
            "const uint64_t IMAGES[] = {\n  0x004202021e027e00\n};", "uint64_t f = 0x004202021e027e00ULL;",
            f"#include <a.h>\nint pins[] = {{2, 3}}; /* {{ */ char *s = \"={{\";\n"
            f"void f() {{ byte f[] = {{{rows('{}')}}}; }}",
            f"#define OLD 0\n#if OLD\nbyte e[] = {{1,2,3,4,5,6,7,8}};\n#else\nbyte f[] = {{{rows('{}')}}};\n#endif\n",
        ]:
            for encoding, end in ("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r"):
                self.expect(ICON, data=source.replace("\n", end).encode(encoding))

    def test_other_sizes_are_told_from_the_source(self):
        self.expect("#........#|.#|", data=b"#define a.x_width 10\n#define a.x_height 2\nchar a.x_bits[] = {1,2,2,0};")
        self.expect("#|.#|", data=b"byte a[] = {6, 8, 0x1, 0x2, 0x0, 0x0, 0x0, 0x0};")
        self.expect("#........#|.#|", data=b"// 'a', 10x2px\nconst unsigned char a [] PROGMEM = {128, 64, 64, 0};")
        self.expect(8 * "#..............#|", data=b"byte a[8][2] = {" + 8 * b"{128, 1}," + b"};")
        self.expect(8 * "#..............#|", data=b"uint16_t a[] = {" + 8 * b"0x8001," + b"};")
        self.expect("#..........#|#|||||" + "|...........#|", data=b"uint32_t a[][4] = {{0x80180000, 0, 1, 66}};")

    def test_a_picture_may_have_columns_and_span_modules(self):
        columns = "0, 126, 10, 10, 10, 2, 66, 0"
        self.expect(ICON, "--columns", f"byte f[] = {{{columns}}};".encode())
        self.expect(ICON, "--columns", b"uint64_t f = 0x0042020a0a0a7e00;")
        self.expect("#........#|.#|", "--columns", b"byte a[] = {1, 2, 0, 0, 0, 0, 0, 0, 0, 1};")
        self.assertEqual(self.pictures("--columns", f"byte f[][8] = {{{{{columns}}}, {{{columns}}}}};".encode()),
                         [ICON, ICON])

        modules = b"// 16x8px\nbyte a[2][8] = {{128, 0, 0, 0, 0, 0, 0, 0}, {0, 1, 0, 0, 0, 0, 0, 0}};"
        self.expect("#|...............#|", data=modules)
        self.expect(".........#|||||||#|", "--columns", modules)

    def test_a_byte_may_be_negative(self):
        self.expect("########|#|", data=b"int8_t a[] = {-1, -128, 0, 0, 0, 0, 0, 0};")

    def test_no_array_is_passed_over_in_silence(self):
        good = "byte good[] = {0x80, 0, 0, 0, 0, 0, 0, 0};"
        for other, cause in [
            ("{0x1, 2, 3, 4, 5, 6, 7}", "has 7 numbers, but each picture has 8"),
            ("{0x1, 2, 3, 4, 5, 6, 7, 8, 9}", "has 9 numbers"),
            ("{0x1, 2, 3, 4, O, 6, 7, 8}", 'has "O", which is not a number'),
            ("{0x1, 2, 3, 4, 0x155, 6, 7, 8}", 'has "0x155", which is not a byte'),
            ("{{0x1, 2, 3, 4, 5, 6, 7, 8}, {1, 2, 3, 4, 5, 6, 7}, {1, 2, 3, 4, 5, 6, 7, 8, 9}}",
             "has 8 numbers in its first braces, but not in all"),
        ]:
            self.refuses("max7219ctl image", 1, f'the array "bad" {cause}', f"{good} byte bad[] = {other};".encode())
        self.refuses("max7219ctl image", 1, '"b" has 7', b"byte a[] = {1,2,3,4,5,6,7,8}; byte b[] = {1,2,3,4,5,6,7};")
        self.assertEqual(self.written(), b"")

        others = "byte mac[] = {0xde, 0xad, 0xbe, 0xef, 0xfe, 0xed}; int pins[] = {2, 3, 4, 5, 6, 7, 8};"
        self.assertRegex(self.succeeds("max7219ctl image", (good + others).encode()), '(?s)not shown.*"mac".*"pins"')
        self.assertEqual(picture_of(self.written()), "#|")

    def test_a_size_that_is_guessed_is_named(self):
        self.assertIn('"a" is taken for 8 x 8', self.succeeds("max7219ctl image", b"a[] = {" + 16 * b"0x1," + b"}"))
        self.assertEqual("", self.succeeds("max7219ctl image", b"# 16x8px\na = [" + 16 * b"0x1," + b"]"))
        self.refuses("max7219ctl image", 1, "give --columns", b"byte a[][5] = {" + 3 * b"{0x1, 2, 3, 4, 5}," + b"};")

    def test_a_pixel_may_be_0_or_255(self):
        rows = "byte a[8][8] = {{255, 0, 255, 0, 0, 0, 0, 0}," + 7 * "{0, 255, 0, 0, 0, 0, 0, 0}," + "};"
        self.expect("#.#|" + 7 * ".#|", data=f"// 8x8px\n{rows}".encode())
        self.expect("#.#|.#|", data=b"// 'a', 5x2px\nbyte a[] = {0xff, 0, 0xff, 0, 0, 0, 0xff, 0, 0, 0};")
        self.assertIn('"a" has only 0 and 255', self.succeeds("max7219ctl image", rows.encode()))
        self.assertEqual(len(self.written()), 8 * FRAME_BYTES)
        self.assertEqual("", self.succeeds("max7219ctl image", b"a[] = {255, 0, 255, 0, 0, 0, 0, 0}"))

    def test_pins_are_no_picture_among_those_in_decimal(self):
        dot = "byte dot[] = {128, 0, 0, 0, 0, 0, 0, 0};"
        for pins in "const int row[8]", "byte rowPins[]":
            sketch = f"{pins} = {{2, 7, 19, 5, 13, 18, 12, 16}}; {dot}".encode()
            self.assertIn('not shown: the array "row', self.succeeds("max7219ctl image", sketch))
            self.assertEqual(picture_of(self.written()), "#|")

        two = "byte two[] = {30, 51, 3, 6, 12, 24, 48, 63};".encode()
        self.assertEqual(self.pictures(data=two + dot.encode()), [*self.pictures(data=two), "#|"])

    def test_frames_may_be_in_python_in_macros_or_sprites(self):
        a, b = "0x80, 0, 0, 0, 0, 0, 0, 0", "0x40, 0, 0, 0, 0, 0, 0, 0"
        for source in [
            f"a = [{a}]\n# else smile\nb = bytearray([\\\n{b}])", f"#define A {{{a}}}\n#define B {{{b}}}\n",
            "byte a[][7] = {{1, 8, 1, 0, 0, 0, 0}, {2, 8, 0, 1, 0, 0, 0}};",
        ]:
            self.assertEqual(self.pictures(data=source.encode()), ["#|", ".#|"], source)

    def test_a_limit_is_named_when_it_is_passed(self):
        picture = b"byte a[] = {0x80, 0, 0, 0, 0, 0, 0, 0};"
        self.expect("#|", data=4095 * b"int b[] = {1};" + picture)
        self.expect("#|", data=picture.ljust(16 << 20))
        for command in "max7219ctl image", "max7219ctl font add --name test /dev/stdin":
            self.refuses(command, 1, "the limit is 4096", 4097 * picture)
            self.refuses(command, 1, "the limit for C source is 16 MiB", picture.ljust((16 << 20) + 1))

    def test_several_images_are_an_animation(self):
        self.assertEqual(self.pictures(data=b"byte a[][8] = {{128,0,0,0,0,0,0,0}, {64,0,0,0,0,0,0,0}};"
                                            b"byte b[] = {32,0,0,0,0,0,0,0};"), ["#|", ".#|", "..#|"])

    def test_a_size_is_not_taken_for_other_arrays(self):
        two = b"byte b[][8] = {{0x80,0,0,0,0,0,0,0}, {0x40,0,0,0,0,0,0,0}};"
        self.assertEqual(self.pictures(data=b"#define LED_WIDTH 16\n#define LED_HEIGHT 8\n" + two), ["#|", ".#|"])
        self.assertEqual(self.pictures(data=b"// 8x1px\nbyte a[] = {0xc0};" + two), ["##|", "#|", ".#|"])

    def test_a_netpbm_image_may_still_start_with_a_comment(self):
        self.expect("#|", data=b"\xef\xbb\xbf# mine\r\nP1 1 1 1")


class Refusals(OnMatrix):
    def test_bad_images_are_refused_with_the_cause(self):
        for data, cause in [
            (b"", "empty"), (b"Hello\n", "not a PBM, PGM, PPM, PNG"),
            (b"Good morning\n", "not a PBM"), (b"Bye\n", "not a PBM"),
            (b"byte a[] = {1, 2, 3};", "has 3 numbers, which make no"), (b"byte a[] = {1, 2", '"a" is cut short'),
            (b"byte a[] = {1, 2, 3, 4, 5, 6, 7, O};", 'has "O", which is not a number'),
            (b"1, 8, {3}, 4", "but not in all"), (b"\177ELF\2\1 a = {1 b", "not a PBM"),
            (b"// 16x8px\nbyte a[] = {" + 8 * b"0x1," + b"};", "its stated size"),
            (b"// 8x8px\nuint16_t a[] = {" + 64 * b"0xf800," + b"};", "one bit for each pixel"),
            (b"byte a[][18] = {" + 4 * (b"{" + 18 * b"0x1," + b"},") + b"};", "which make no picture"),
            (b"#define T (1 << 7)\nbyte a[] = {T, 2, 3, 4, 5, 6, 7, 8};", 'has "T", which is not'),
            (b"<?xml?> <svg/>\n", "SVG, which must be converted"),
            (b"RIFF1234WEBPVP8", "convert FILE -coalesce gif:- | max7219ctl image"),
            (b"\0\0\1\0\1\0", "this is ICO"),
            (b"GIF89a\1\0\1\0\0\0\0,\0\0\0\0\0\0\1\0\0;", "a frame without any width"),
            (b"GIF89a\1\0\1\0\0\0\0,\0\0\0\0\1\0\1\0\0\13..", "over 8 bits for a color"),
            (b"P4 8", "truncated in the header"), (b"P4 0 8 ", "no valid width"),
            (b"P4 99999999999999 1 ", "no valid width"), (b"P4 8 3 ab", "truncated in row 3 of 3"),
            (b"P1 2 1 12", "neither 0 nor 1"), (b"P2 1 1 0 0\n", "no valid maximum"),
            (b"P2 1 1 9 10\n", "from 0 to 9"), (b"P6 65537 1 255\n", "65537 x 1 pixels is too large"),
            (start_of("huge.png", None), "8000 x 6000 pixels is too large"),
            (b"GIF89a\377\377\377\377\0\0\0", "65535 x 65535 pixels is too large"),
            (start_of("large-dark.png", 90), "truncated"), (start_of("large-dark.gif", 90), "truncated"),
            (start_of("large-dark.bmp", 900), "truncated"), (start_of("large-dark.jpg", 500), "truncated"),
            (start_of("large-light.jpg", 400), "truncated"),
        ]:
            self.refuses("max7219ctl image", 1, cause, data)
        self.refuses("max7219ctl image nothing", 1, "nothing: No such file")
        self.refuses("max7219ctl image lib", 1, "lib: Is a directory")
        self.assertEqual(self.written(), b"")

    def test_digits_take_no_image(self):
        self.add_display(DIGITS, "max7219-1")
        self.refuses("max7219ctl -d 1 image", 1, "needs a matrix")

    def test_no_file_takes_more_memory_than_the_limit(self):
        # This PNG has 8 x 8 pixels, but its data goes on for 400 MB.
        packer = zlib.compressobj(1)
        data = b"".join(packer.compress(bytes(1 << 20)) for _ in range(400)) + packer.flush()
        png = b"\x89PNG\r\n\x1a\n" + png_chunk(b"IHDR", struct.pack(">IIBBBBB", 8, 8, 8, 0, 0, 0, 0))
        png += png_chunk(b"IDAT", data) + png_chunk(b"IEND", b"")

        self.refuses("max7219ctl image", 1, "may take 300 MiB", png)
        self.assertLess(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, 300 * 1024)

    def test_a_lack_of_memory_is_not_called_damage(self):
        def show_within(mib, name):
            return self.shell(f"ulimit -v {mib * 1024}; exec max7219ctl image images/{name}")

        least = next(mib for mib in range(5, 100) if show_within(mib, "icon.pbm")[0] == 0)
        for name in "good.png", "good.jpg":
            results = [show_within(mib, name) for mib in range(least, least + 30)]
            self.assertEqual([status for status, _ in results[:4] + results[-1:]], [1, 1, 1, 1, 0])
            for status, said in results:
                self.assertTrue(status == 0 or "not enough memory" in said, f"{name}: {said}")
