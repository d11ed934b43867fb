"""A BibTeX file as works."""

from __future__ import annotations

from referlib.formats.bibtex.inheritance import inherit
from referlib.formats.bibtex.meaning import work_from
from referlib.formats.bibtex.shelf import Shelf
from referlib.formats.bibtex.syntax import Parser
from referlib.formats.reading import Complain, Fault, Reader, decoded
from referlib.works.work import Work


class BibtexReader(Reader):
    def __init__(self, text: bytes, shelf: Shelf) -> None:
        shelf.texts.append(text)
        self._faults: list[Fault] = []
        entries = list(Parser(decoded(text), self._complain))
        inherit(entries, self._complain)
        self._entries = [entry for entry in entries if entry.kind != "xdata"]

    def _complain(self, message: str, line: int) -> None:
        self._faults.append((message, line))

    def __len__(self) -> int:
        """After the entries comes one that has only the faults in the file's syntax."""
        return len(self._entries) + 1

    def line_of(self, number: int) -> int:
        return self._entries[number].line if number < len(self._entries) else 1

    def keys_of(self, number: int) -> list[str]:
        return [entry.key for entry in self._entries[number : number + 1]]

    def work(self, number: int, complain: Complain) -> Work | None:
        if number < len(self._entries):
            return work_from(self._entries[number])
        for fault in self._faults:
            complain(*fault)
        return None
