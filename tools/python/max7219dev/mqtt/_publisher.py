# SPDX-License-Identifier: GPL-2.0
"""Keeps the broker's retained messages up to date, for as long as one connection lasts."""

from __future__ import annotations

import time

from ._access import AccessCheck
from ._connection import Connection
from ._discovery import HOME_ASSISTANT, discovery_messages
from ._host import Host
from ._worker import Worker

# Nothing should be available before its states are right. But the other displays wait no longer for a stuck one.
STATES_SECONDS = 1


class Publisher:
    """Of a display that has gone, it says only that it is offline. So a device that is deleted stays deleted."""

    def __init__(self, connection: Connection, host: Host, prefix: str) -> None:
        self.access = AccessCheck(connection)
        self._connection, self._host, self._prefix = connection, host, prefix
        self._started_at = time.monotonic()
        self._status = ""
        # For each display that has been announced, the states that have been published.
        self._published: dict[Worker, dict[str, str]] = {}

    def say_offline(self, name: str) -> None:
        self._publish(f"{name}/status", "offline")

    def _publish(self, topic_end: str, payload: str) -> None:
        self.access.publish(self._prefix, f"{self._prefix}/{topic_end}", payload)

    def _set_status(self, status: str) -> None:
        if status != self._status:
            self._status = status
            self._publish("status", status)

    def publish_changes(self, workers: list[Worker]) -> None:
        # The blueprints send their pages again when "offline" becomes "online". After a quick reboot, the broker
        # may not have published the will, so each connection starts with "offline".
        self._set_status(self._status or "offline")

        for worker in self._published.keys() - workers:
            del self._published[worker]
            self.say_offline(worker.name)
        for worker in workers:
            self._publish_display(worker)

        if len(self._published) == len(workers) or time.monotonic() > self._started_at + STATES_SECONDS:
            self._set_status("online")

    def _publish_display(self, worker: Worker) -> None:
        if not (states := worker.states) or not worker.model:
            return

        if worker not in self._published:
            messages = discovery_messages(worker.model, self._host, self._prefix, self._connection.is_mqtt_5)
            for topic, payload in messages.items():
                self.access.publish(HOME_ASSISTANT, topic, payload)

        published = self._published.setdefault(worker, {})
        for end, payload in {**states, "status": "online"}.items():
            if published.get(end) != payload:
                published[end] = payload
                self._publish(f"{worker.name}/{end}", payload)
