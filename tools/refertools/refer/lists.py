"""Where references go: after the line that cites them, or into a list that holds the text back until it is whole."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from referlib.diagnostics import InputError, Reporter
from refertools.refer.labeller import Labeller
from refertools.refer.marks import Cited, attach_marks
from refertools.refer.output import LIST_END, LIST_START, ReferenceWriter
from refertools.refer.reference import Reference
from refertools.refer.settings import Settings


class CitedLine:
    """A line of text without its end, the citations after it, and the `.lf` lines among those."""

    def __init__(self, text: bytes | None = None) -> None:
        self.text = text  # None where there is no line to attach marks to
        self.cited: list[Cited] = []
        self.directives: list[bytes] = []

    def unmarked(self) -> bytes:
        return b"".join([b"" if self.text is None else self.text + b"\n", *self.directives])


Held = list[bytes | CitedLine]  # text that waits for its labels


class Lists:
    def __init__(self, write: Callable[[bytes], object], settings: Settings, reporter: Reporter) -> None:
        self._write = write
        self._reporter = reporter
        self._settings = settings
        self._labeller = Labeller(settings)
        self._held: Held = []

    def add_text(self, text: bytes) -> None:
        if self._held or self._settings.style:  # a style must see whether a citation stands in a footnote
            self._held.append(text)
        else:
            self._write(text)

    def add_line(self, line: CitedLine) -> None:
        if not line.cited:
            self.add_text(line.unmarked())
        elif self._settings.collects_references:
            self._held.append(line)
        else:
            references = [reference for _, reference in line.cited]
            for reference in references:
                self._labeller.label_next(reference, is_cited=True)
            self._write(self._finished(line))
            self._write_references(references)

    def end_list(self) -> None:
        """Write the text held back, then the references that it cites."""
        held, self._held = self._held, []
        cited = (reference for line in held if isinstance(line, CitedLine) for _, reference in line.cited)
        self._write_list(list(dict.fromkeys(cited)), held)

    def restart_numbering(self) -> None:
        self._labeller.restart_numbering()

    def write_bibliography(self, references: Iterable[Reference], *, bracketed: bool) -> None:
        """Write references that no text cites. An accumulated list is always bracketed by its macros."""
        if self._settings.collects_references:
            self._write_list(list(references), [])
            return
        self._write(LIST_START if bracketed else b"")
        self._write_references(map(self._labelled, references))
        self._write(LIST_END if bracketed else b"")

    def _labelled(self, reference: Reference) -> Reference:
        self._labeller.label_next(reference, is_cited=False)
        return reference

    def _write_list(self, references: list[Reference], text: Held) -> None:
        if not references:
            self._write(b"".join(part for part in text if isinstance(part, bytes)))
        elif not self._write_in_style(references, text):
            self._write_labelled(references, text)

    def _write_labelled(self, references: list[Reference], text: Held) -> None:
        references = self._labeller.label_list(references)
        for part in text:
            self._write(self._finished(part) if isinstance(part, CitedLine) else part)
        self._write(LIST_START)
        self._write_references(references)
        self._write(LIST_END)

    def _write_in_style(self, references: list[Reference], text: Held) -> bool:
        """Returns False if there is no style, or it cannot be applied."""
        if self._settings.style is None or self._settings.extracting:
            return False
        from refertools.refer.csl.writer import StyledWriter

        try:
            self._write(StyledWriter(self._settings, self._reporter.warn_once).format(references, text))
        except InputError as error:
            self._reporter.report(error)
            return False
        return True

    def _write_references(self, references: Iterable[Reference]) -> None:
        writer = ReferenceWriter(self._settings)
        for reference in references:
            self._write(writer.format(reference))

    def _finished(self, line: CitedLine) -> bytes:
        if line.text is None or not self._settings.label_in_text:
            return line.unmarked()
        return b"".join([attach_marks(line.text, line.cited, self._settings), b"\n", *line.directives])
