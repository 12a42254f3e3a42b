# SPDX-License-Identifier: GPL-2.0
"""Runs an unchanged script for luma.led_matrix on a display of the kernel driver."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

import luma.core.interface.serial as serial
import luma.led_matrix.device
from luma.core.error import DeviceNotFoundError

from ._display import displays
from .luma import max7219


def open_at_first_use(interface: Any) -> None:
    """Changes a class of serial interface so that it claims its pins only when it is used.

    The one that a script makes for the MAX7219 never is. Those of its other displays work as ever.
    """
    real_init = interface.__init__

    def init_later(self: Any, *arguments: object, **keywords: object) -> None:
        if "_pending" in vars(self):
            # The interface is being opened, and this class is its base.
            real_init(self, *arguments, **keywords)
        else:
            self._made_with = arguments, keywords
            self._pending = [lambda: real_init(self, *arguments, **keywords)]

    def get_missing(self: Any, name: str) -> object:
        if not vars(self).get("_pending"):
            raise AttributeError(name)
        self._pending.pop()()
        return getattr(self, name)

    interface.__init__ = init_later
    interface.__getattr__ = get_missing


def chain_of(interface: object) -> tuple[object, ...]:
    """Returns a value that is equal for two serial interfaces if they lead to the same pins."""
    arguments, keywords = getattr(interface, "__dict__", {}).get("_made_with", ((), {}))
    if isinstance(interface, serial.bitbang) and not isinstance(interface, serial.spi):
        return "bitbang", *(keywords.get(pin) for pin in ("SCLK", "SDA", "CE"))

    given = {**dict(zip(("spi", "gpio", "port", "device"), arguments)), **keywords}
    return "spi", given.get("port", 0), given.get("device", 0), given.get("gpio_CS")


def replace_lumas_device(names: list[str | None]) -> None:
    """Makes luma's class max7219 one that uses the driver. Each new chain gets the next of these displays."""
    chains: list[tuple[object, ...]] = []

    def display_for(interface: object) -> str | None:
        chain = chain_of(interface)
        if chain not in chains:
            if len(chains) == len(names):
                raise DeviceNotFoundError(
                    f"the script uses {len(chains) + 1} chains, and each needs a display of its own: give run_luma "
                    "-d once for each, in the order in which the script opens them. There are "
                    + ", ".join(display.name for display in displays()))
            chains.append(chain)
        return names[chains.index(chain)]

    class on_the_driver(max7219):
        def __init__(self, serial_interface: Any = None, *arguments: Any, **keywords: Any) -> None:
            # luma.core's command line passes all its options on, and its --display is the kind of chip.
            keywords["display"] = display_for(serial_interface)
            super().__init__(serial_interface or serial.noop(), *arguments, **keywords)

            # A script may also send words through its serial interface.
            if serial_interface is not None:
                for method in "data", "command", "cleanup":
                    setattr(serial_interface, method, getattr(self._serial_interface, method))

    # Scripts get a copy of the module, because luma's own code must still find its class by that name.
    copy = ModuleType(luma.led_matrix.device.__name__)
    vars(copy).update(vars(luma.led_matrix.device), max7219=on_the_driver)
    luma.led_matrix.device = sys.modules[copy.__name__] = copy


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m max7219dev.run_luma", description=__doc__)
    parser.add_argument("-d", "--display", action="append",
                        help="the display's label, number or device; give one for each chain of the script")
    parser.add_argument("script", type=Path)
    parser.add_argument("arguments", nargs=argparse.REMAINDER, help="for the script")
    options = parser.parse_args()
    if not options.script.is_file():
        parser.error(f"there is no script {options.script}")

    for interface in serial.spi, serial.gpio_cs_spi, serial.bitbang, serial.i2c:
        open_at_first_use(interface)
    replace_lumas_device(options.display or [None])

    sys.argv = [str(options.script), *options.arguments]
    sys.path[0] = str(options.script.resolve().parent)

    # Unlike with runpy, the script stays the main module for its threads and its exit handlers.
    script = sys.modules["__main__"] = ModuleType("__main__")
    script.__file__ = str(options.script.absolute())
    exec(compile(options.script.read_bytes(), script.__file__, "exec", dont_inherit=True), vars(script))


if __name__ == "__main__":
    main()
