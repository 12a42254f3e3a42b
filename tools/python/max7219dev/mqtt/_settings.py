# SPDX-License-Identifier: GPL-2.0
"""What the settings of the bridge mean, and which values they take. No message here repeats a value."""

from __future__ import annotations

import difflib
import re
from dataclasses import dataclass, field

from ._payloads import SWITCH_WORDS

PLAIN_PORT, TLS_PORT = 1883, 8883

# For each setting, a pattern for its value, and the same in words.
RULES = {
    "broker": (r"[\w-]{1,63}(\.[\w-]{1,63})*\.?|[\da-f.]*:[\da-f.]*:[\da-f.:]*(%\w+)?",
               "a host name or an IP address alone; the port has a setting of its own"),
    "port": (r"[1-9][0-9]{0,4}", "1 to 65535"),
    "user": (r"[^\0-\x1f]{1,1024}", "1 to 1024 characters on one line"),
    "password": (r"[^\0\r\n]{1,8192}", "1 to 8192 characters on one line"),
    "tls": ("|".join(SWITCH_WORDS), "yes or no"),
    "ca_file": (r"/[^\0-\x1f]+", "a path that starts with /"),
    "prefix": (r"(?=.{1,128}$)[\w.-]+(/[\w.-]+)*", "words of letters, digits, . - and _, with one / between two"),
}


class SettingsError(Exception):
    """The settings have a mistake, which trying again does not mend."""


@dataclass(frozen=True)
class Settings:
    broker: str
    port: int
    user: str | None
    password: str | None = field(repr=False)
    tls: bool
    ca_file: str | None
    prefix: str | None

    @property
    def place(self) -> str:
        return f"{self.broker}, port {self.port}"


def check(name: str, value: str) -> None:
    """An empty value stands for the default."""
    if name not in RULES:
        # The name may be the start of a password that stands on a line of its own.
        near = difflib.get_close_matches(name.lower(), RULES, 1)
        raise SettingsError(f"no such setting: do you mean {near[0]}?" if near else
                            f"no such setting: there are {', '.join(RULES)}")

    if re.search("[\ud800-\udfff]", value):
        raise SettingsError(f"{name} must be UTF-8")

    pattern, allowed = RULES[name]
    if value and (not re.fullmatch(pattern, value, re.IGNORECASE) or name == "port" and int(value) > 65535):
        raise SettingsError(f"{name} must be {allowed}")


def settings_from(values: dict[str, str]) -> Settings:
    """Takes values that have passed check()."""
    given = {name: value for name, value in values.items() if value}
    seems_secure = "ca_file" in given or given.get("port") == str(TLS_PORT)
    tls = SWITCH_WORDS[given["tls"].lower()] if "tls" in given else seems_secure

    if "broker" not in given:
        raise SettingsError("no broker is named: run sudo max7219-mqtt setup broker=HOST")
    if "password" in given and "user" not in given:
        raise SettingsError("there is a password, but no user")
    if "ca_file" in given and not tls:
        raise SettingsError("there is a ca_file, but tls is off")

    port = int(given.get("port", TLS_PORT if tls else PLAIN_PORT))
    return Settings(given["broker"], port, given.get("user"), given.get("password"), tls, given.get("ca_file"),
                    given.get("prefix"))
