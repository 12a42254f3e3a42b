# SPDX-License-Identifier: GPL-2.0
"""Prints the driver's tables of what characters are made of, from Python's Unicode data."""

import unicodedata

# Other characters that are only another code for one character are rare, or ideographs.
VARIANT_BLOCKS = (range(0x0370, 0x0400), range(0x1F00, 0x2200), range(0xFE70, 0xFF5F))


def parts(code: int) -> list[int]:
    """The characters that `code` is made of. Of the looser equivalences, only shapes and widths count."""
    words = unicodedata.decomposition(chr(code)).split()
    if words and words[0] in ("<initial>", "<medial>", "<final>", "<isolated>", "<wide>"):
        return [int(words[1], 16)] if len(words) == 2 else []
    return [] if words and words[0].startswith("<") else [int(word, 16) for word in words]


def is_composed(code: int) -> bool:
    """Whether Unicode's composed form of text has `code`, and not its two parts."""
    return len(parts(code)) == 2 and unicodedata.normalize("NFC", chr(code)) == chr(code)


def print_table(declaration: str, rows: list[list[int]]) -> None:
    entries = ["{ " + ", ".join(f"0x{code:04x}" for code in row) + " }," for row in rows]
    per_line = 92 // (len(entries[0]) + 1)
    print(f"static const {declaration}[] = {{")
    for start in range(0, len(entries), per_line):
        print("\t" + " ".join(entries[start:start + per_line]))
    print("};")


def main() -> None:
    print(f"""/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What characters are made of. Each table is in ascending order of its first column.
 *
 * Do not edit. "make unicode-tables" made this from Unicode {unicodedata.unidata_version}.
 */

/* A character, and the letter and the mark that make it. */""")
    print_table("struct composition compositions",
                [[code, *parts(code)] for code in range(0x10000) if is_composed(code)])
    print("\n/* A character, and the one of which it is only another form. */")
    print_table("struct variant variants",
                [[code, *parts(code)] for block in VARIANT_BLOCKS for code in block if len(parts(code)) == 1])


if __name__ == "__main__":
    main()
