"""Cleaning up when we are told to end."""

from __future__ import annotations

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_FATAL = ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGALRM", "SIGUSR1", "SIGUSR2", "SIGXCPU")


@contextmanager
def exiting_on_signals() -> Iterator[None]:
    """Turn the signals that would kill us into an exit, so that `finally` and `with` do their work."""
    numbers = [signal.Signals[name] for name in _FATAL if signal.getsignal(signal.Signals[name]) == signal.SIG_DFL]
    for number in numbers:
        signal.signal(number, lambda caught, _: sys.exit(128 + caught))
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)
