"""From a file's bytes to a database: the encoding, then the format."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from referlib.base.diagnostics import Reporter
from referlib.base.encoding import decode_file
from referlib.base.files import Buffer, read_file
from referlib.databases.database import Database
from referlib.formats.detection import REFER, format_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from referlib.databases.converted import ConvertedDatabase
    from referlib.formats.bibtex.shelf import Shelf


class Loader:
    """Loads the databases of one run, which share their definitions."""

    def __init__(self, reporter: Reporter) -> None:
        self.reporter = reporter

    @cached_property
    def shelf(self) -> Shelf:
        from referlib.formats.bibtex.shelf import Shelf

        return Shelf()

    def load(self, path: str, encoding: str | None = None) -> Database:
        return self.decode(path, read_file(path), encoding)[0]

    def decode(self, path: str, data: Buffer, encoding: str | None = None) -> tuple[Database, str]:
        """The database in a file's bytes, and the codec that they were in."""
        text, codec = decode_file(data, path, encoding, self.reporter)
        kind = format_of(text)
        if kind == REFER:
            return Database(path, text), codec
        whole = text[:]
        database = self.converted(path, kind, lambda: whole)
        database.report_faults()
        return database, codec

    def converted(self, path: str, kind: str, get_text: Callable[[], bytes]) -> ConvertedDatabase:
        """`get_text` is only called once an entry has to be read."""
        from referlib.databases.converted import ConvertedDatabase
        from referlib.formats.readers import reader_for

        return ConvertedDatabase(path, kind, lambda: reader_for(kind, get_text(), self.shelf), self.reporter)
