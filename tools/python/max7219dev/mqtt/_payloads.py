# SPDX-License-Identifier: GPL-2.0
"""Turns payloads, which may be any bytes at all, into text, switches and numbers."""

from __future__ import annotations

import re

from .._escapes import CONTROLS

# A notice takes 1,024 bytes, and the Python module may put a mark before it.
MAX_TEXT_BYTES = 1000
# Escapes are removed before text is cut, but only from so many bytes.
MAX_READ_BYTES = 16 * MAX_TEXT_BYTES

SWITCH_WORDS = {
    **dict.fromkeys(["on", "yes", "true", "1"], True),
    **dict.fromkeys(["off", "no", "false", "0"], False),
}


class Refused(Exception):
    """A command cannot be followed. The message says why, and has nothing of the payload but an unknown key."""


def as_text(payload: bytes, most_bytes: int = MAX_TEXT_BYTES) -> tuple[str, bool]:
    """Returns text with no control character but newlines, and whether its end has been cut off."""
    text = payload[:MAX_READ_BYTES].decode("utf-8-sig", errors="replace")
    text = CONTROLS.sub("", re.sub(r"\r\n?", "\n", text)).replace("\t", " ")
    data = re.sub(r"[\x00-\x09\x7f-\x9f]", "", text).rstrip().encode()

    if len(data) <= most_bytes and len(payload) <= MAX_READ_BYTES:
        return data.decode(), False
    return data[:most_bytes - len("…".encode())].decode(errors="ignore") + "…", True


def as_word(payload: bytes) -> str:
    """A payload that is too long for a word or a number gives an empty one."""
    return payload.decode(errors="replace").strip().lower() if len(payload) <= 64 else ""


def as_switch(payload: bytes, what: str) -> bool:
    if as_word(payload) not in SWITCH_WORDS:
        raise Refused(f"{what} must be ON or OFF")
    return SWITCH_WORDS[as_word(payload)]


def as_number(payload: bytes, what: str, most: int) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", as_word(payload)) or float(as_word(payload)) > most:
        raise Refused(f"{what} must be a number from 0 to {most}")
    return float(as_word(payload))
