# SPDX-License-Identifier: GPL-2.0
"""Reads a page, a notice or an alert from a payload of text or of JSON."""

from __future__ import annotations

import json
import re
import time
from dataclasses import dataclass, field, replace
from typing import Any

from .._display import encode
from .._escapes import is_blank
from .._posts import NAME, NAME_IN_WORDS, Words
from ._payloads import MAX_READ_BYTES, MAX_TEXT_BYTES, Refused, as_text

MAX_PIN_BYTES = 200

# For each key of the JSON object, the types of its value, and the same in words.
STRING, NUMBER = ((str,), "a string"), ((int, float), "a number")
KEYS: dict[str, tuple[tuple[type, ...], str]] = {
    "text": STRING, "pin": STRING, "name": STRING, "seconds": NUMBER, "life": NUMBER, "bar": NUMBER,
    "hold": ((bool,), "true or false"),
}


def now() -> float:
    """As for the driver, time in suspend counts."""
    return time.clock_gettime(time.CLOCK_BOOTTIME)


@dataclass
class Post:
    words: Words
    text: str
    is_cut: bool
    pin: str = ""
    received_at: float = field(default_factory=now)

    @property
    def is_blank(self) -> bool:
        return self.words.bar is None and is_blank(self.text)

    def words_by_now(self) -> Words | None:
        """Its life runs while it waits in the bridge too. Returns None if that has ended."""
        if self.words.life is None:
            return self.words
        left = self.words.life - (now() - self.received_at)
        return replace(self.words, life=left) if left >= 0.001 else None


def checked_name(name: str, what: str) -> str:
    if not NAME.fullmatch(name):
        raise Refused(f"{what} must be {NAME_IN_WORDS}")
    return name


def post_of_text(kind: str, payload: bytes, page_key: str | None = None) -> Post:
    return Post(Words(kind, page_key), *as_text(payload))


def quoted(key: str) -> str:
    """Makes a key fit for the log, which gets no other part of a payload."""
    return '"' + re.sub(r"[^A-Za-z0-9_ .-]", "?", key[:32]) + '"'


def object_in(payload: bytes) -> dict[str, Any]:
    if len(payload) > MAX_READ_BYTES:
        raise Refused(f"the JSON has over {MAX_READ_BYTES} bytes")
    try:
        # Whole numbers are read as floats, because Python refuses very long ones.
        values = json.loads(payload.decode("utf-8-sig", errors="replace"), parse_int=float)
    except RecursionError:
        raise Refused("the JSON is nested too deeply") from None
    except ValueError:
        raise Refused("the JSON is broken") from None

    if not isinstance(values, dict):
        raise Refused('the JSON must be an object, such as {"text": "Door"}')
    for key, value in values.items():
        if key not in KEYS:
            raise Refused(f"the JSON has the unknown key {quoted(key)}; there are {', '.join(KEYS)}")
        if type(value) not in KEYS[key][0]:
            raise Refused(f"{key} must be {KEYS[key][1]}")
    return values


def pin_of(value: str) -> str:
    """Unlike text, a pin keeps a blank at its end."""
    pin, is_cut = as_text(encode(value), MAX_PIN_BYTES - 1)
    if is_cut:
        raise Refused(f"pin must have fewer than {MAX_PIN_BYTES} bytes")
    return pin.replace("\n", " ") + " " * value.endswith(" ")


def post_of_json(kind: str, payload: bytes, page_key: str | None = None) -> Post:
    values = object_in(payload)
    if "text" not in values:
        raise Refused("the JSON must have the key text")
    if values.get("hold") and kind != "alert":
        raise Refused("hold is only for an alert")
    if page_key and values.setdefault("name", page_key) != page_key:
        raise Refused("name must be the page's KEY, or be left out")

    text, pin = values.pop("text"), pin_of(values.pop("pin", ""))
    try:
        words = Words(kind, **values)
    except ValueError as error:
        raise Refused(str(error)) from None
    return Post(words, *as_text(encode(text), MAX_TEXT_BYTES - len(pin.encode())), pin)
