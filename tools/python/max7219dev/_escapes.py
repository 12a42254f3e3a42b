# SPDX-License-Identifier: GPL-2.0
"""Reads escapes and control characters as the driver's parser does. A test compares the two on random text."""

from __future__ import annotations

import re
import unicodedata

# Any control character breaks an escape off.
_CONTROL = r"\x00-\x1f\x7f-\x9f"

# The device would obey these, where "message" ignores them: a terminal's escapes and control characters.
CONTROLS = re.compile(rf"""
      \x1b\[L (?: [xyG] [^;{_CONTROL}]* ;? | [^{_CONTROL}] )  # an escape of the kernel's charlcd
    | \x1b\[ [ -?]* [@-~]?                                    # a control sequence, as for a color
    | \x1b [PX\]^_] [^{_CONTROL}]* \x07?                       # a string, such as a window's title
    | \x1b [ -/]* [0-~]?                                      # any other escape
    | [\x08\x0b-\x1f\x7f-\x9f]
""", re.VERBOSE)

# The driver gives these no room, and neither the marks that go on a letter.
ZERO_WIDTH = re.compile("[\u1161-\u1175\u11a8-\u11c2\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"
                        "\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]")
SPACES_AND_MARKS = "Zs", "Zl", "Zp", "Mn", "Me"
# The last is how Python passes on the byte A0, which the driver reads as Windows-1252's no-break space.
OTHER_BLANKS = "\t\n\udca0"


def is_blank(text: str) -> bool:
    """Whether the driver would show nothing for `text`."""
    return all(character in OTHER_BLANKS or unicodedata.category(character) in SPACES_AND_MARKS
               for character in ZERO_WIDTH.sub("", CONTROLS.sub("", text)))
