# SPDX-License-Identifier: GPL-2.0
"""What the tests of the bridge share. Importing this starts the broker."""

import atexit
import itertools
import os
import re
import unittest
from pathlib import Path

import max7219dev
from harness import PASSWORD, Broker, Client, journal, restart_bridge_with, run, service_property, until

LOGIN = f"user=sign\npassword='{PASSWORD}'\nprefix=signs\n"
USUAL = f"broker=localhost\n{LOGIN}"
SIGN = "signs/max7219"
FOLDER = Path("/sys/class/misc/max7219")
HOUR_MS = 3600000
# Each differs from those before it, also in another run of Python, and is too long for a page's turn to end.
PAGE_TIMES = itertools.count(1000 + 1000 * int(os.environ["PAHO"]))

BROKER = Broker()
atexit.register(BROKER.stop)


def until_logged(pattern):
    return until(lambda: [line for line in journal() if re.search(pattern, line)], f"the line {pattern}")


def count_logged(what_happened):
    return sum(int(line.split()[0]) for line in journal() if what_happened in line)


def recipe(name, **options):
    return run("bash", "-ec", 'sudo() { "$@"; }; . "$0"', f"/recipes/blocks/{name}", **options)


def recipe_with_login(name):
    """The manual's mosquitto_pub names no user, so it gets one from its own file of options."""
    Path("/root/.config").mkdir(parents=True, exist_ok=True)
    Path("/root/.config/mosquitto_pub").write_text(f"-u sign\n-P {PASSWORD}\n")
    recipe(name, env={**os.environ, "HOME": "/root"})


def publish(topic, *arguments, **options):
    run("mosquitto_pub", "-u", "sign", "-P", PASSWORD, "-V", "5", "-q", "1", "-t", topic, *arguments, **options)


class WithClient(unittest.TestCase):
    def setUp(self):
        self.display = max7219dev.Display("max7219")
        self.new_client()

    def new_client(self):
        self.client = Client()
        self.addCleanup(self.client.close)

    def expect(self, attribute, value):
        until(lambda: self.display.get(attribute) == value, f"{attribute} to be {value!r}")


class Running(WithClient):
    """These tests share one run of the bridge, which none of them may end."""

    settings = USUAL

    @classmethod
    def setUpClass(cls):
        restart_bridge_with(cls.settings)
        until_logged("^connected to localhost")
        cls.pid = service_property("MainPID")

    def setUp(self):
        super().setUp()
        self.client.expect("signs/status", "online")
        self.client.expect(f"{SIGN}/status", "online")
        self.client.send(f"{SIGN}/dismiss", "all")
        self.catch_up()
        for line in self.display.get("posts").splitlines():
            self.display.remove(line.split()[1])
        self.display.set(enable=1, intensity=7, scroll_step_ms=50, notice_ms=HOUR_MS)

        # The broker still has the states of the test before. After a command, the bridge publishes new ones.
        self.client.send(f"{SIGN}/text/set", "")
        self.catch_up()
        self.assertEqual([self.client.seen[f"{SIGN}/{name}"] for name in ("power", "brightness", "speed", "text")],
                         ["ON", "8", "20", " "])

    def tearDown(self):
        self.assertEqual(service_property("MainPID"), self.pid)

    def catch_up(self, sign=SIGN):
        """Returns when that display has followed all that was sent before, and the client has its new states."""
        seconds = str(next(PAGE_TIMES))
        self.client.send(f"{sign}/page_time/set", seconds)
        self.client.expect(f"{sign}/page_time", seconds)

    def memory_kib(self, which="VmRSS"):
        return int(re.search(rf"{which}:\s+(\d+)", Path("/proc", self.pid, "status").read_text())[1])

    def restart_broker(self, forget):
        BROKER.stop()
        BROKER.start(forget)
        self.new_client()

    def take_notices(self, count):
        taken = []
        for _ in range(count):
            taken.append(until(lambda: self.display.get("notice"), "a notice"))
            self.display.dismiss()
        return taken
