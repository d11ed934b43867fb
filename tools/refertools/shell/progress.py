"""A line on the terminal that shows how far a long job has come."""

from __future__ import annotations

import time
from collections.abc import Callable

_QUIET_SECONDS = 1.0


class Progress:
    """Silent for the first second, so that short jobs print nothing."""

    def __init__(
        self, label: str, total: int, write: Callable[[str], object], clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._label = label
        self._total = max(total, 1)
        self._write = write
        self._clock = clock
        self._started = clock()
        self._done = 0
        self._shown = ""

    def advance(self, amount: int) -> None:
        self._done += amount
        line = f"{self._label} {min(100 * self._done // self._total, 99)}%"
        if line != self._shown and self._clock() - self._started >= _QUIET_SECONDS:
            self._shown = line
            self._write(f"\r{line}\r")

    def erase(self) -> None:
        if self._shown:
            self._write(f"\r{' ' * len(self._shown)}\r")
