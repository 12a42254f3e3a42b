# SPDX-License-Identifier: GPL-2.0
"""A device for the library luma, so that a script for luma.led_matrix runs on the kernel driver.

    from max7219dev.luma import max7219

    device = max7219()

Only this part of max7219dev needs luma.led_matrix to be installed.
"""

from __future__ import annotations

from luma.core.device import device
from luma.core.error import DeviceDisplayModeError, DeviceNotFoundError
from luma.core.interface.serial import noop
from luma.led_matrix.segment_mapper import dot_muncher
from PIL.Image import Image

from ._display import Display
from ._errors import DisplayError

__all__ = ["max7219"]

# The driver's wiring for each of luma's values of block_orientation.
WIRINGS = {0: "dr0cr0rr1", 90: "fc16", -90: "icstation", 180: "generic"}

# The flags fill in the two tables, so they must be written first.
MOUNTING = "wiring", "rotation", "serpentine", "chain_reversed", "module_order", "module_turns"


class max7219(device):  # type: ignore[misc]
    """Takes the place of luma.led_matrix.device.max7219.

    `display` is what max7219dev.Display takes, and stands where luma has its serial interface. The
    other arguments are luma's. The driver knows the size, so `width`, `height` and `cascaded` are
    only checked. It also knows how the modules are mounted. If `block_orientation` is given, that
    and `blocks_arranged_in_reverse_order` replace what it knows, until cleanup() or the script's end.
    """

    def __init__(self, display: str | int | None = None, width: int | None = None, height: int | None = None,
                 cascaded: int | None = None, rotate: int = 0, block_orientation: int | None = None,
                 blocks_arranged_in_reverse_order: bool = False, contrast: int = 0x70,
                 serial_interface: object = None) -> None:
        if serial_interface is not None or not isinstance(display, (str, int, type(None))):
            raise TypeError("the kernel driver has the pins: leave the serial interface out, or give a display's label")
        try:
            self._display = Display(display)
        except DisplayError as error:
            raise DeviceNotFoundError(str(error)) from None

        self.cascaded = int(self._display.get("chips"))
        size = self._size()
        if cascaded and self._display.is_matrix:
            width, height = 8 * cascaded, 8
        if (width or size[0], height or size[1], cascaded or self.cascaded) != (*size, self.cascaded):
            raise DeviceDisplayModeError(f"{self._display.name} has {self.cascaded} chips and {size[0]} x {size[1]} "
                                         "pixels: leave the size out, or correct chips= and rows= in config.txt")
        self._settings_before = {"intensity": self._display.get("intensity")}
        if block_orientation is not None or blocks_arranged_in_reverse_order:
            self._set_mounting(block_orientation or 0, blocks_arranged_in_reverse_order)

        super().__init__(serial_interface=noop())
        self.capabilities(*size, rotate)
        self.segment_mapper = dot_muncher

        self._display.set(test=0)
        if not self._display.is_matrix and self._has_code_b():
            self._display.set(decode=0)
        self.contrast(contrast)
        self.clear()
        self.show()

    def _size(self) -> tuple[int, int]:
        """luma takes digits for a picture that has a column of eight pixels for each."""
        if self._display.is_matrix:
            return self._display.width, self._display.height
        return self._display.width * self._display.height, 8

    def _has_code_b(self) -> bool:
        try:
            return int(self._display.get("decode"), 16) != 0
        except DisplayError:
            return False

    def _set_mounting(self, orientation: int, is_in_reverse_order: bool) -> None:
        if orientation not in WIRINGS:
            raise ValueError("block_orientation must be 0, 90, -90 or 180")
        if self._display.is_matrix:
            self._settings_before.update({setting: self._display.get(setting) for setting in MOUNTING})
            self._display.set(wiring=WIRINGS[orientation], rotation=0, serpentine=False,
                              chain_reversed=not is_in_reverse_order)
        elif orientation or is_in_reverse_order:
            raise DeviceDisplayModeError(f"{self._display.name} has digits: for matrices, add ,matrix in config.txt")

    def display(self, image: Image) -> None:
        if (image.mode, image.size) != (self.mode, self.size):
            raise ValueError(f"the image must have the mode {self.mode!r} and the size {self.size}")

        image = self.preprocess(image)
        if self._display.is_matrix:
            self._display.frame = image.tobytes()
        else:
            # Column 0 is the last digit, and the top pixel of a column is bit 0.
            self._display.frame = bytes(sum(1 << y for y in range(8) if image.getpixel((x, y)))
                                        for x in reversed(range(image.width)))

    def contrast(self, value: int) -> None:
        if not 0 <= value <= 255:
            raise ValueError("the contrast must be 0 to 255")
        self._display.set(intensity=value >> 4)

    def show(self) -> None:
        self._display.set(enable=True)

    def hide(self) -> None:
        self._display.set(enable=False)

    def cleanup(self) -> None:
        """luma calls this at exit. The display goes dark, and is left ready for the next program's text."""
        if not self.persist:
            self.clear()
            self._display.set(**self._settings_before, enable=True)
