"""Labels in the text, and references for the macro package to print."""

from __future__ import annotations

from collections.abc import Iterator

from refertools.refer.classic.entries import ReferenceWriter
from refertools.refer.classic.labeller import Labeller
from refertools.refer.classic.marks import attach_marks
from refertools.refer.document.passages import CitedLine, Passages
from refertools.refer.document.reference import Reference
from refertools.refer.formatting import Formatted, Formatter, requests_for
from refertools.refer.settings.settings import Settings


class ClassicFormatter(Formatter):
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._labeller = Labeller(settings)

    def format(self, text: Passages, references: list[Reference]) -> Formatted:
        if self._settings.collects_references:
            return _Labelled(self._labeller.label_list(references), self._settings)
        for reference in references:
            self._labeller.label_next(reference, is_cited=bool(text))
        return _Labelled(references, self._settings)

    def restart_numbering(self) -> None:
        self._labeller.restart_numbering()


class _Labelled(Formatted):
    def __init__(self, order: list[Reference], settings: Settings) -> None:
        self.order = order
        self._settings = settings

    def marked(self, line: CitedLine) -> bytes:
        if line.text is None or not self._settings.label_in_text:
            return line.unmarked()
        labels = "".join([reference.label.text + reference.short_label.text for _, reference in line.cited])
        return b"".join(
            [
                requests_for(labels, self._settings),
                attach_marks(line.text, line.cited, self._settings),
                b"\n",
                *line.directives,
            ]
        )

    def entries(self, references: list[Reference]) -> Iterator[bytes]:
        return map(ReferenceWriter(self._settings).format, references)

    def listed(self, references: list[Reference], *, is_last: bool) -> Iterator[bytes]:
        yield b".]<\n"
        yield from self.entries(references)
        yield b".]>\n"
