"""Going through a document: text is copied, citations are resolved and commands are run."""

from __future__ import annotations

import io

from referlib.base.diagnostics import Location
from referlib.base.encoding import composed, decode_line, warn_of_guess
from refertools.refer.commands.session import Session
from refertools.refer.commands.table import run_script
from refertools.refer.document.citation import Citation
from refertools.refer.document.passages import CitedLine
from refertools.refer.document.reader import CitationBlock, CommandBlock, Document, Text


class Processor:
    """The last line read is kept pending, since the citations after it attach their marks to it."""

    def __init__(self, session: Session, name: str, stream: io.BufferedIOBase) -> None:
        self._session = session
        self._document = Document(name, stream, session.settings, session.reporter)
        self._pending = CitedLine()
        self._has_cited = False
        self._lines_are_off = False  # whether troff's count of lines differs from the input's

    def run(self) -> None:
        self._session.lists.add_definitions()
        self._write_line_directive(1)
        try:
            for part in self._document:
                if isinstance(part, Text):
                    self._copy(part)
                elif isinstance(part, CitationBlock):
                    self._cite(part)
                elif isinstance(part, CommandBlock):
                    self._run_commands(part)
                else:
                    self._pending.directives.append(part.data)
        finally:
            self._session.lists.add_line(self._pending)

    def _copy(self, text: Text) -> None:
        self._flush(text.line)
        last_start = text.data.rfind(b"\n", 0, -1) + 1
        self._session.lists.add_text(text.data[:last_start])
        self._pending.text = text.data[last_start:-1]

    def _cite(self, block: CitationBlock) -> None:
        if not self._has_cited:
            self._has_cited = True
            self._session.library.expect(1 + self._document.citations_in_sight())
        where = self._document.location
        citation = Citation(block.opening, self._decode(block.body, where), block.closing, where)
        if citation.is_list:
            self._end_list()
            if not self._session.settings.collects_references:
                self._session.reporter.error("'$LIST$' needs references to accumulate; give -e or 'accumulate'", where)
        else:
            self._pending.cited.append((citation, self._session.resolver.resolve(citation)))
            self._session.overrides.forget()
            settings = self._session.settings
            if self._pending.text is None and settings.label_in_text and not settings.style:
                self._session.reporter.warning("the citation follows no line of text, so its mark stands alone", where)
                self._pending.text = b""
        self._lines_are_off = True

    def _run_commands(self, block: CommandBlock) -> None:
        self._end_list()
        self._session.formatter.restart_numbering()
        run_script(self._session, self._decode(block.body, block.start), block.start)
        self._session.warn_of_overrides()
        self._session.lists.add_definitions()
        self._lines_are_off = True

    def _end_list(self) -> None:
        self._flush(self._document.line)
        self._session.end_list()

    def _flush(self, line: int) -> None:
        self._session.lists.add_line(self._pending)
        self._pending = CitedLine()
        if self._lines_are_off:
            self._write_line_directive(line)
            self._lines_are_off = False

    def _write_line_directive(self, line: int) -> None:
        self._session.lists.add_text(f".lf {line} {self._document.name}\n".encode(errors="surrogateescape"))

    def _decode(self, data: bytes, where: Location) -> str:
        text = decode_line(data, self._session.settings.encoding)
        if self._session.settings.encoding is None and text.encode() != data:
            warn_of_guess(self._session.reporter, where)
        return composed(text)
