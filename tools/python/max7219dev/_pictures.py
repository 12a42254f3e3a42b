# SPDX-License-Identifier: GPL-2.0
"""Turns pixels and Pillow's images into frames. A frame is what the attribute "frame" holds."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.Image import Image


def frame_of_pixels(lit: Iterable[tuple[float, float]], width: int, height: int) -> bytes:
    frame = bytearray(width * height // 8)
    for x, y in ((round(x), round(y)) for x, y in lit):
        if 0 <= x < width and 0 <= y < height:
            frame[(y * width + x) // 8] |= 0x80 >> x % 8
    return bytes(frame)


def frame_of_image(image: Image, width: int, height: int) -> bytes:
    if image.width > width or image.height > height:
        raise ValueError(f"an image of {image.width} x {image.height} is too large for the display: "
                         f"scale it with image.thumbnail(({width}, {height})), or crop it")

    # Cropping beyond the edges pads with transparent black.
    pixels = image.convert("RGBA").crop((0, 0, width, height)).tobytes()
    lit = (i for i in range(width * height) if is_lit(*pixels[4 * i:4 * i + 4]))
    return frame_of_pixels(((i % width, i // width) for i in lit), width, height)


def is_lit(red: int, green: int, blue: int, opacity: int) -> bool:
    """Goes by the brightest of the colors, so that pure red or blue is lit as white is."""
    return max(red, green, blue) >= 128 and opacity >= 128
