# SPDX-License-Identifier: GPL-2.0
"""Turns steps of the demo's tour, on standard input, into an SVG of the same characters."""

import html
import sys

CELL_WIDTH, CELL_HEIGHT = 10, 20
RED = '"#ff3828"'
SHAPES = {
    "━": f'<rect x="-5" y="-3" width="10.5" height="6" fill={RED}/>',
    "┃": f'<rect x="-3" y="-15" width="6" height="30" fill={RED}/>',
    "●": f'<circle r="6.5" fill={RED}/>',
    "·": '<circle r="6.5" fill="#2c2424"/>',
}


def draw(row: int, line: str) -> str:
    y = (row + 1) * CELL_HEIGHT
    if line.startswith("$"):
        return f'<text x="15" y="{y}" fill="#ddd">{html.escape(line)}</text>'
    return "".join(
        f'<g transform="translate({(column + 2) * CELL_WIDTH} {y})">{SHAPES[sign]}</g>'
        for column, sign in enumerate(line) if sign in SHAPES
    )


def main() -> None:
    steps = [step for step in sys.stdin.read().split("\n$ ") if step.startswith(tuple(sys.argv[1:]))]
    if len(steps) != len(sys.argv[1:]):
        sys.exit("the tour does not have those steps")
    lines = "\n".join(f"$ {step}" for step in steps).splitlines()
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{66 * CELL_WIDTH}"'
          f' height="{(len(lines) + 1) * CELL_HEIGHT}" font-family="monospace" font-size="15">')
    print('<rect width="100%" height="100%" rx="8" fill="#101010"/>')
    for row, line in enumerate(lines):
        print(draw(row, line))
    print("</svg>")


if __name__ == "__main__":
    main()
