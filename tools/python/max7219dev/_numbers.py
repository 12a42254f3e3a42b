# SPDX-License-Identifier: GPL-2.0
"""Writes numbers for a display that may be too narrow for all their decimals."""

from __future__ import annotations

import re

MOST_DECIMALS = 6


def fixed_point(value: float, decimals: int) -> str:
    """What rounds to zero loses its minus sign."""
    text = f"{value:.{decimals}f}"
    return text.lstrip("-") if float(text) == 0 else text


def without_end_zeros(number: str) -> str:
    """Keeps one decimal, so that a reading does not jump about when it is a whole number."""
    return re.sub(r"(\.\d+?)0+$", r"\1", number)


def forms_of(value: float, decimals: int | None) -> list[str]:
    """Returns the ways to write `value`, from the most exact to the shortest."""
    if decimals is not None:
        return [fixed_point(value, decimals)]
    if isinstance(value, int):
        return [f"{value:d}"]
    return [without_end_zeros(fixed_point(value, count)) for count in range(MOST_DECIMALS, -1, -1)]
