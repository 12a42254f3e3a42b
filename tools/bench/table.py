# SPDX-License-Identifier: GPL-2.0
"""Turns the benchmark's "result" lines into tables, in Markdown."""

import sys
from collections import defaultdict

Results = dict[str, dict[str, float]]


def print_table(rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows)]
    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    for row in [rows[0], rule, *rows[1:]]:
        cells = [row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]
        print("|", " | ".join(cells), "|")
    print()


def instructions(results: Results) -> list[list[str]]:
    return [["instructions", "this driver", "floor", "spidev", "GPIO chardev", "/ floor", "/ spidev", "/ chardev"]] + [
        [name, *(f"{round(figures[way], -2):,.0f}" for way in ("driver", "floor", "spidev", "chardev")),
         *(f"{figures['driver'] / figures[way]:.3f}" for way in ("floor", "spidev", "chardev"))]
        for name, figures in results.items()
    ]


def wire(results: Results) -> list[list[str]]:
    ways = ["clocks", "luma clocks", "pin writes", "luma pin writes"]
    return [["on the wire", *ways]] + [
        [name, *(f"{figures[way]:,.0f}" if way in figures else "-" for way in ways)]
        for name, figures in results.items()
    ]


def targets(results: Results) -> list[list[str]]:
    driver = {name: figures["driver"] for name, figures in results.items()}
    full = results["full frame, 4 chips"]

    def to_floor(name: str, limit: float) -> tuple[str, float, float]:
        return f"{name} / floor", driver[name] / results[name]["floor"], limit

    ratios = [
        to_floor("full frame, 4 chips", 1.05),
        to_floor("full frame, 1 chip", 1.12),
        to_floor("8-digit counter", 1.35),
        to_floor("scroll step, 40 characters", 1.1),
        ("one digit, 8 zones / no zones", driver["one digit in one of 8 zones"] / driver["one digit of 8 chips"], 1.1),
        ("full frame, 4 chips / spidev", full["driver"] / full["spidev"], 0.9),
        ("counter / spidev", driver["8-digit counter"] / results["8-digit counter"]["spidev"], 1 / 6),
        ("unchanged / full frame", driver["unchanged frame"] / full["driver"], 0.02),
        ("a chip of 40 / a chip of 4", driver["full frame, 40 chips"] / 10 / full["driver"], 1),
        ("a chip of 256 / a chip of 4", driver["full frame, 256 chips"] / 64 / full["driver"], 1),
        ("scroll step, 4,000 / 40 characters",
         driver["scroll step, 4,000 characters"] / driver["scroll step, 40 characters"], 1.01),
        ("scroll step, 50,000 / 100 glyphs",
         driver["scroll step, font of 50,000 glyphs"] / driver["scroll step, font of 100 glyphs"], 1.1),
    ]
    return [["target", "ratio", "at most", "met"]] + [
        [name, f"{ratio:.3f}", f"{limit:.3f}", "yes" if ratio <= limit else "no"] for name, ratio, limit in ratios
    ]


def main() -> None:
    results: Results = defaultdict(dict)
    pace = [["waits and idle work", "count"]]
    for line in sys.stdin:
        if line.startswith("pace\t"):
            _, name, count = line.split("\t")
            pace.append([name, f"{float(count):,g}"])
        if line.startswith("result\t"):
            _, workload, way, figure = line.split("\t")
            results[workload][way] = float(figure)
    for table in instructions, wire, targets:
        print_table(table(results))
    print_table(pace)


if __name__ == "__main__":
    main()
