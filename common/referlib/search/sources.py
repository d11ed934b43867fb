"""One database, ready to propose candidates."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cached_property

from referlib.database import Database, Entry, load_database
from referlib.diagnostics import Reporter
from referlib.search.rule import Scope, Term
from referlib.search.scan import scan
from referlib.spans import Span

_SCANS_BEFORE_TABLE = 8  # a table costs some forty scans, but who has asked this often will usually go on


class Source:
    """A database that is searched through its text. `scope`, if given, is the one that its index prescribes."""

    def __init__(self, path: str, encoding: str | None, reporter: Reporter, scope: Scope | None = None) -> None:
        self.path = path
        self.scope = scope
        self._encoding = encoding
        self._reporter = reporter
        self._queries = 0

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
        spans = self._look_up(readings) if self._queries > _SCANS_BEFORE_TABLE else scan(self.database.text, readings)
        return (self.database.entry(start, end) for start, end in spans)

    @cached_property
    def _look_up(self) -> Callable[[list[list[Term]]], Iterator[Span]]:
        from referlib.search.table import WordTable

        return WordTable(self.database.text).candidates
