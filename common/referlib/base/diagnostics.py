"""Messages with a file and a line."""

from __future__ import annotations

import re
from collections.abc import Callable


class Location:
    """A file, and the line in it if that is known."""

    __slots__ = ("file", "line")

    def __init__(self, file: str, line: int | None = None) -> None:
        self.file = file
        self.line = line

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class InputError(Exception):
    """Something that the user gave us is wrong. The message says what, in their terms."""

    def __init__(self, message: str, where: Location | None = None) -> None:
        super().__init__(message)
        self.where = where


class FatalInputError(InputError):
    """An input error that spoils the result, such as an unreadable file: the exit status must show it."""


def unreadable(path: str, cause: Exception | str) -> FatalInputError:
    """The error for a file that cannot be read."""
    reason = cause.strerror if isinstance(cause, OSError) and cause.strerror else cause
    return FatalInputError(f"cannot read '{path}': {reason}")


def ignore(_: object) -> None:
    """Stands where a function is wanted, but nothing is to be done."""


def harmless(text: str) -> str:
    """Text from a file must not be able to drive a terminal."""
    return re.sub("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", "?", text)


def shorten(text: str, limit: int = 100) -> str:
    """Make the user's text fit on one line of a message."""
    line = " ".join(text[: limit * 4].split())
    return line if len(line) <= limit else line[: limit - 3] + "..."


class Reporter:
    """Writes messages in the form that editors jump from, and remembers whether the run has failed."""

    def __init__(self, program: str, write: Callable[[str], object]) -> None:
        self.program = program
        self.write = write
        self.failed = False
        self.errors = self.warnings = 0
        self._said: set[tuple[str, str | None]] = set()

    def warning(self, message: str, where: Location | None = None) -> None:
        self.warnings += 1
        self._say("warning", message, where)

    def warn_once(self, message: str, where: Location | None = None, *, in_each_line: bool = False) -> None:
        """Warn, unless the same has been said of this file already, or of this line."""
        topic = (message, (str(where) if in_each_line else where.file) if where else None)
        if topic not in self._said:
            self._said.add(topic)
            self.warning(message, where)

    def error(self, message: str, where: Location | None = None) -> None:
        self.errors += 1
        self._say("error", message, where)

    def report(self, error: InputError, where: Location | None = None) -> None:
        """Say what went wrong; `where` serves if the error has no place of its own."""
        self.failed |= isinstance(error, FatalInputError)
        self.error(str(error), error.where or where)

    def _say(self, severity: str, message: str, where: Location | None) -> None:
        place = f"{where}:" if where else ""
        indented = message.replace("\n", "\n  ")
        self.write(harmless(f"{self.program}:{place} {severity}: {indented}\n"))
