# SPDX-License-Identifier: GPL-2.0
"""Turns what film-main has printed, on standard input, into an animated SVG."""

import base64
import html
import re
import struct
import sys

# Seconds, and what is shown from then on.
Timeline = list[tuple[float, str]]

# A picture that stands for less than this is only a step within an update.
SHORTEST_SECONDS = 0.02

WIDTH, HEIGHT, MARGIN, PITCH = 560, 290, 32, 16
MATRIX_TOP, DIGITS_TOP, DIGIT_PITCH = 50, 226, 44
LIT, DARK = "#ff3828", "#2c2424"

# Where the point and the segments A to G start, and how they run.
SEGMENTS = [(31, 44, "h0"), (5, 0, "h14"), (24, 5, "v12"), (24, 27, "v12"), (5, 44, "h14"), (0, 27, "v12"),
            (0, 5, "v12"), (5, 22, "h14")]


def matrix_path(glow: bytes) -> str:
    """Draws each run of lit pixels as a line, which its style turns into dots. The last chip is the leftmost."""
    rows = ("".join(f"{glow[8 * chip + y]:08b}" for chip in (3, 2, 1, 0)) for y in range(8))
    return "".join(f"M{run.start()} {y}h{len(run[0]) - 1}.1"
                   for y, row in enumerate(rows) for run in re.finditer("1+", row))


def digits_path(glow: bytes) -> str:
    return "".join(f"M{place * DIGIT_PITCH + x} {y}{line}" for place, segments in enumerate(reversed(glow))
                   for bit, (x, y, line) in enumerate(SEGMENTS) if segments & 0x80 >> bit)


def settled_pictures(history: bytes, size: int) -> list[tuple[float, bytes]]:
    latches = [(ns / 1e9, glow) for ns, glow in struct.iter_unpack(f"<Q{size}s", history)]
    ends = [seconds for seconds, _ in latches[1:]] + [float("inf")]
    return [(start, glow) for (start, glow), end in zip(latches, ends) if end - start >= SHORTEST_SECONDS and any(glow)]


def animate(attribute: str, timeline: Timeline, start: float, end: float) -> str:
    times = [0.0] + [(seconds - start) / (end - start) for seconds, _ in timeline[1:]]
    return (f'<animate attributeName="{attribute}" calcMode="discrete" repeatCount="indefinite"'
            f' dur="{end - start:.1f}s" keyTimes="{";".join(f"{time:.4f}" for time in times)}"'
            ' values="' + ";\n".join(value for _, value in timeline) + '"/>')


def print_captions(captions: Timeline, y: int, start: float, end: float) -> None:
    for shown, (_, caption) in enumerate(captions):
        timeline = [(seconds, str(int(index == shown))) for index, (seconds, _) in enumerate(captions)]
        print(f'<text x="{MARGIN - 8}" y="{y}" fill="#ddd" opacity="{int(not shown)}">$ {html.escape(caption)}'
              f'{animate("opacity", timeline, start, end)}</text>')


def print_display(style: str, all_lit: str, timeline: Timeline, start: float, end: float) -> None:
    print(f'<g {style} stroke-linecap="round"><path stroke="{DARK}" d="{all_lit}"/>')
    print(f'<path stroke="{LIT}" d="{timeline[0][1]}">{animate("d", timeline, start, end)}</path></g>')


def main() -> None:
    lines = [line.rstrip().split(" ", 3) for line in sys.stdin if line.startswith(("caption ", "history "))]
    histories = {display: base64.b64decode(data) for kind, display, _, data in lines if kind == "history"}
    start, end = float(lines[0][2]), float(lines[-1][2])

    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}"'
          ' font-family="monospace" font-size="15">')
    print('<rect width="100%" height="100%" rx="8" fill="#101010"/>')
    for display, top in ("matrix", MATRIX_TOP), ("digit", DIGITS_TOP):
        print_captions([(float(seconds), text) for kind, name, seconds, text in lines
                        if (kind, name) == ("caption", display)], top - 20, start, end)

    print_display(f'transform="translate({MARGIN} {MATRIX_TOP}) scale({PITCH})" stroke-width=".8"'
                  ' stroke-dasharray="0 1"', matrix_path(b"\xff" * 32),
                  [(seconds, matrix_path(glow)) for seconds, glow in settled_pictures(histories["matrix"], 32)],
                  start, end)
    print_display(f'transform="translate({MARGIN} {DIGITS_TOP})" stroke-width="5"', digits_path(b"\xff" * 8),
                  [(seconds, digits_path(glow)) for seconds, glow in settled_pictures(histories["digit"], 8)],
                  start, end)
    print("</svg>")


if __name__ == "__main__":
    main()
