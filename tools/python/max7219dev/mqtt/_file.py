# SPDX-License-Identifier: GPL-2.0
"""Reads and writes the file of settings, in the format that Documentation/saved.md describes."""

from __future__ import annotations

import codecs
import os
import re
import tempfile
from pathlib import Path

from ._settings import SettingsError, check

PATH = Path("/etc/max7219/mqtt.conf")

NO_ENTRY = re.compile(r"[ \t]*(#.*)?")
ENTRY = re.compile(r"""
    [ \t]* (?P<name> [^=\#]*? ) [ \t]* =
    (?P<value> (?: [ \t]* (?: " (?: [^"\\] | \\. )* " | ' [^']* ' ) )? .*? )
    (?P<comment> [ \t]+ \#.* | [ \t]* )
""", re.VERBOSE)
ESCAPED = {"n": "\n", "r": "\r", '"': '"', "\\": "\\"}


def decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    if b"\0" in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be")
    # A comment may be in any encoding, and is written back as it was.
    return data.decode("utf-8-sig", errors="surrogateescape")


def read_lines() -> list[str]:
    # systemd reads the file as root, and gives the service a copy in this folder.
    path = Path(os.environ.get("CREDENTIALS_DIRECTORY", PATH.parent), PATH.name)
    try:
        text = decode(path.read_bytes()).rstrip("\r\n")
    except FileNotFoundError:
        return []
    except PermissionError:
        raise SettingsError(f"cannot read {PATH} without sudo") from None
    except OSError as error:
        raise SettingsError(f"cannot read {PATH}: {error.strerror}") from None
    except UnicodeError:
        raise SettingsError(f"{PATH} is neither UTF-8 nor UTF-16") from None

    return re.split(r"\r\n|\r|\n", text) if text else []


def value_of(entry: re.Match[str]) -> str:
    value = entry["value"].strip(" \t")
    if re.fullmatch('".*"', value):
        return re.sub(r"\\(.)", lambda escape: ESCAPED.get(escape[1], escape[0]), value[1:-1])
    return value[1:-1] if re.fullmatch("'.*'", value) else value


def values_in(lines: list[str]) -> dict[str, str]:
    """One bad line refuses all. To go on after a misspelt "tls" would send the password unprotected."""
    values = {}
    for number, line in enumerate(lines, 1):
        try:
            if entry := ENTRY.fullmatch(line):
                values[entry["name"]] = value_of(entry)
                check(entry["name"], values[entry["name"]])
            elif not NO_ENTRY.fullmatch(line):
                raise SettingsError("a line must be NAME=VALUE, or a comment that starts with #")
        except SettingsError as error:
            raise SettingsError(f"{PATH}:{number}: {error}") from None
    return values


def line_of(name: str, value: str) -> str:
    if re.search(r"""[\s#'"]""", value):
        value = '"' + re.sub(r'["\\]', r"\\\g<0>", value) + '"'
    return f"{name}={value}"


def with_changes(lines: list[str], changes: dict[str, str]) -> list[str]:
    """Keeps the comments and the other lines."""
    changed, missing = [], dict(changes)
    for line in lines:
        if (entry := ENTRY.fullmatch(line)) and entry["name"] in changes:
            line = line_of(entry["name"], changes[entry["name"]]) + entry["comment"]
            missing.pop(entry["name"], None)
        changed.append(line)
    return changed + [line_of(name, value) for name, value in missing.items() if value]


def replace(path: Path, data: bytes) -> None:
    """The new file is for its owner alone from the start."""
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        new = Path(folder, path.name)
        new.touch(0o600)
        with new.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file)
        new.replace(path)

    # People switch a small board off by pulling its plug.
    entries = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(entries)
    finally:
        os.close(entries)


def write_lines(lines: list[str]) -> None:
    try:
        if not PATH.parent.exists():
            PATH.parent.mkdir()
            PATH.parent.chmod(0o755)
        # If the file is a link, it stays one.
        replace(PATH.resolve(), "".join(line + "\n" for line in lines).encode(errors="surrogateescape"))
    except OSError as error:
        raise SettingsError(f"cannot save {PATH}, which is as it was: {error.strerror}") from None
