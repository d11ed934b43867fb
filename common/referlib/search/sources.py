"""One database, ready to propose candidates."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from referlib.database import Database, Entry, load_database
from referlib.diagnostics import Reporter
from referlib.search.rule import Scope, Term
from referlib.search.scan import scan
from referlib.search.words import is_plain
from referlib.spans import Span

TYPE_CHECKING = False
if TYPE_CHECKING:
    from referlib.index.memory import MemoryIndex
    from referlib.search.table import WordTable

_SCANS_BEFORE_TABLE = 6  # a table costs ten to forty scans, but who has asked this often will usually go on
_LARGE = 4 << 20  # from here on, NumPy saves more time than importing it takes
_KEY_LENGTH = 6


def sift(database: Database, spans: Iterable[Span], readings: list[list[Term]]) -> Iterator[Entry]:
    """The records, but for plain ones that lack a word. Keys that share a bucket make many, and the rule is slower."""
    longest = [max((word for word, _ in terms), key=len) for terms in readings]
    for start, end in spans:
        lowered = database.text[start:end].lower()
        if any(map(lowered.__contains__, longest)) or not is_plain(lowered):
            yield database.entry(start, end)


class Source:
    """A database that is searched through its text. `scope`, if given, is the one that its index prescribes."""

    def __init__(self, path: str, encoding: str | None, reporter: Reporter, scope: Scope | None = None) -> None:
        self.path = path
        self.scope = scope
        self._encoding = encoding
        self._reporter = reporter
        self._queries = 0
        self._memory_index: MemoryIndex | None = None

    def open(self) -> None:
        """Read what a search will need, so that an unreadable file is reported where it was named."""
        _ = self.database

    @cached_property
    def database(self) -> Database:
        return load_database(self.path, self._encoding, self._reporter)

    @property
    def records(self) -> Database:
        """The database, by the cheapest way to it."""
        return self.database

    @cached_property
    def may_have_keys(self) -> bool:
        return re.search(rb"%[KLF]", self.records.text) is not None

    def candidates(self, readings: list[list[Term]]) -> Iterator[Entry]:
        """Every record that has all the terms of one reading, and maybe others, in the order of the file."""
        self._queries += 1
        if self._queries <= _SCANS_BEFORE_TABLE:
            spans = scan(self.database.text, readings)
        elif len(self.database.text) < _LARGE:
            spans = self._word_table.candidates(readings)
        else:
            spans = self._memory_index_for(readings).candidates(readings)
        return sift(self.database, spans, readings)

    @cached_property
    def _word_table(self) -> WordTable:
        from referlib.search.table import WordTable

        return WordTable(self.database.text)

    def _memory_index_for(self, readings: list[list[Term]]) -> MemoryIndex:
        from referlib.index.memory import MemoryIndex

        length = min([_KEY_LENGTH, *(len(word) for terms in readings for word, may_go_on in terms if may_go_on)])
        if self._memory_index is None or self._memory_index.key_length > length:
            self._memory_index = MemoryIndex(self.database.text, length)
        return self._memory_index
