"""One BibTeX file: its entries as they are typed, and where its definitions stand."""

from __future__ import annotations

import re
from functools import cached_property

from referlib.formats.bibtex.outline import Outline
from referlib.formats.bibtex.syntax import BrokenEntryError, RawEntry, parse_entry
from referlib.formats.reading import SegmentedReader, decoded

NO_WORKS = ("string", "preamble", "comment")
_ALIASES = rb"""(?i)\bids\s*=\s*[{"]([^{}"]*)"""


class BibtexFile(SegmentedReader):
    def __init__(self, text: bytes) -> None:
        self._outline = Outline(text)
        super().__init__(text, self._outline.starts)

    def raw_entry(self, number: int) -> RawEntry | None:
        """None if it is broken."""
        try:
            return parse_entry(decoded(self.segment(number))) if number else None
        except BrokenEntryError:
            return None

    def numbers_of_kind(self, kind: bytes) -> list[int]:
        spellings = {each for each in set(self._outline.kinds) if each.lower().strip() == kind}
        return [number for number, each in enumerate(self._outline.kinds) if each in spellings] if spellings else []

    @cached_property
    def strings(self) -> dict[str, list[int]]:
        """The entries that define each name."""
        numbers: dict[str, list[int]] = {}
        for number in self.numbers_of_kind(b"string"):
            name, equals, _ = self._outline.names[number].partition(b"=")
            names = [decoded(name).strip().lower()]
            if not equals or self.segment(number).count(b"=") > 1:
                entry = self.raw_entry(number)
                names = [name for name, _ in entry.fields] if entry else []
            for each in names:
                numbers.setdefault(each, []).append(number)
        return numbers

    def keys_of(self, number: int) -> list[str]:
        if self._outline.kinds[number].lower().strip().decode() in NO_WORKS:
            return []
        aliases = re.search(_ALIASES, self.segment(number))
        keys = [self._outline.names[number], *(aliases[1].split(b",") if aliases else [])]
        return [" ".join(decoded(key).split()) for key in keys]
