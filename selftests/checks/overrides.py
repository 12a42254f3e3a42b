# SPDX-License-Identifier: GPL-2.0
"""Applies parameters to a compiled overlay, as Raspberry Pi's overlay loader does.

Usage: overrides.py OVERLAY [NAME[=VALUE]...]. The result goes to standard output, as source.
A declaration of any form that is not listed here is an error.
"""

import re
import subprocess
import sys

DECLARATION = re.compile(r"(?P<property>[^.;:#?!\[{=]+)(?::(?P<offset>\d+)|(?P<flag>\?)|(?P<bytes>\[))?")
WORDS = {"y": 1, "yes": 1, "on": 1, "true": 1, "down": 1, "up": 2, "n": 0, "no": 0, "off": 0, "false": 0}
FRAGMENT_SWITCH = re.compile(r"([-+=!])(\d+)")


def run(*command: str) -> str:
    return subprocess.run(command, check=True, text=True, stdout=subprocess.PIPE).stdout


class Overlay:
    def __init__(self, path: str) -> None:
        self.path = path
        self.renames: dict[str, str] = {}
        self.active: dict[str, bool] = {}

    def properties(self, node: str) -> list[str]:
        return run("fdtget", "-p", self.path, node).split()

    def read(self, node: str, name: str) -> bytes:
        if name not in self.properties(node):
            return b""
        return bytes(int(byte, 16) for byte in run("fdtget", "-t", "bx", self.path, node, name).split())

    def write(self, node: str, name: str, value: bytes) -> None:
        run("fdtput", "-t", "bx", self.path, node, name, *(f"{byte:x}" for byte in value))

    def node_of(self, phandle: bytes) -> str:
        paths = (self.read("/__symbols__", label)[:-1].decode() for label in self.properties("/__symbols__"))
        return next(path for path in paths if self.read(path, "phandle") == phandle)

    def apply(self, name: str, value: str) -> None:
        data = self.read("/__overrides__", name)
        if not data:
            sys.exit(f"no parameter {name}")
        while data:
            phandle, (declaration, _, data) = data[:4], data[4:].partition(b"\0")
            if any(phandle):
                self.assign(self.node_of(phandle), declaration.decode(), value)
            else:
                self.switch_fragments(declaration.decode(), value)

    def switch_fragments(self, declaration: str, value: str) -> None:
        if FRAGMENT_SWITCH.sub("", declaration):
            sys.exit(f"bad fragment declaration {declaration}")
        # Here, and only here, any other word means "on".
        truth = bool(number(value)) if is_number(value) else True
        for operation, fragment in FRAGMENT_SWITCH.findall(declaration):
            self.active[fragment] = {"+": True, "-": False, "=": truth, "!": not truth}[operation]

    def assign(self, node: str, declaration: str, value: str) -> None:
        match = DECLARATION.fullmatch(declaration)
        if not match:
            sys.exit(f"bad declaration {declaration}")
        name = match["property"]
        if match["offset"]:
            self.assign_cell(node, name, int(match["offset"]), number(value))
        elif match["bytes"]:
            self.write(node, name, bytes.fromhex(value))
        elif name == "name":
            self.renames[node.rpartition("/")[2]] = value
        elif not match["flag"]:
            self.write(node, name, value.encode() + b"\0")
        elif number(value):
            self.write(node, name, b"")
        elif name in self.properties(node):
            run("fdtput", "-d", self.path, node, name)

    def assign_cell(self, node: str, name: str, offset: int, value: int) -> None:
        old = self.read(node, name)
        base = node.rpartition("/")[2]
        if name == "reg" and offset == 0 and "@" in base:
            self.renames[base] = f"{base.partition('@')[0]}@{value:x}"
        if old or name != "reg":
            self.write(node, name, old[:offset].ljust(offset, b"\0") + value.to_bytes(4) + old[offset + 4:])

    def source(self) -> str:
        text = run("dtc", "-q", "-I", "dtb", "-O", "dts", self.path)
        for old, new in self.renames.items():
            text = re.sub(rf"(?<=[\t/]){old}(?= {{|[/:\"])", new, text)
        for fragment, active in self.active.items():
            text = re.sub(rf"(fragment@{fragment} {{[^{{]*?)__(overlay|dormant)__",
                          r"\1__overlay__" if active else r"\1__dormant__", text, count=1)
        return text


def is_number(value: str) -> bool:
    return value in WORDS or bool(re.fullmatch(r"0[xX][0-9a-fA-F]+|0[0-7]*|[1-9][0-9]*|", value))


def number(value: str) -> int:
    """Reads a number as C does, where a leading 0 means octal."""
    if not is_number(value):
        sys.exit(f"bad value {value}")
    if value in WORDS:
        return WORDS[value]
    return int(value, 8) if re.fullmatch(r"0[0-7]+", value) else int(value or "0", 0)


def main() -> None:
    overlay = Overlay(sys.argv[1])
    for parameter in sys.argv[2:]:
        name, equals, value = parameter.partition("=")
        overlay.apply(name, value if equals else "true")
    print(overlay.source())


if __name__ == "__main__":
    main()
