"""Where references go: after the line that cites them, or into a list that holds the text back until it is whole."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import islice

from refertools.refer.document.passages import CitedLine, Passages
from refertools.refer.document.reference import Reference
from refertools.refer.formatting import Formatter
from refertools.refer.settings.settings import Settings

_BATCH = 1000


class Lists:
    def __init__(self, write: Callable[[bytes], object], settings: Settings, formatter: Formatter) -> None:
        self._write = write
        self._settings = settings
        self._formatter = formatter
        self._held: Passages = []

    def add_definitions(self) -> None:
        """Call this where commands have taken effect: troff is sure to read there, and not to be in a table."""
        self._write(self._formatter.definitions())

    def add_text(self, text: bytes) -> None:
        if self._held or self._settings.holds_all_text:
            self._held.append(text)
        else:
            self._write(text)

    def add_line(self, line: CitedLine) -> None:
        if not line.cited:
            self.add_text(line.unmarked())
        elif self._settings.collects_references:
            self._held.append(line)
        else:
            formatted = self._formatter.format([line], [reference for _, reference in line.cited])
            self._write_all([formatted.marked(line), *formatted.entries(formatted.order)])

    def end_list(self, *, is_last: bool) -> None:
        """Write the text held back, then the references that it cites."""
        held, self._held = self._held, []
        cited = (reference for line in held if isinstance(line, CitedLine) for _, reference in line.cited)
        self._write_list(list(dict.fromkeys(cited)), held, is_last)

    def write_bibliography(self, references: Iterable[Reference], *, bracketed: bool) -> None:
        """Write references that no text cites. An accumulated list is always bracketed by its macros."""
        self.add_definitions()
        if self._settings.collects_references:
            self._write_list(list(references), [], is_last=not bracketed)
        elif bracketed:
            formatted = self._formatter.format([], list(references))
            self._write_all(formatted.listed(formatted.order, is_last=False))
        else:
            remaining = iter(references)
            while batch := list(islice(remaining, _BATCH)):
                self._write_all(self._formatter.format([], batch).entries(batch))

    def _write_list(self, references: list[Reference], text: Passages, is_last: bool) -> None:
        if not references:
            self._write_all(part for part in text if isinstance(part, bytes))
            return
        formatted = self._formatter.format(text, references)
        self._write_all(formatted.marked(part) if isinstance(part, CitedLine) else part for part in text)
        self._write_all(formatted.listed(formatted.order, is_last=is_last))

    def _write_all(self, parts: Iterable[bytes]) -> None:
        for part in parts:
            self._write(part)
