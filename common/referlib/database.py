"""A file's bytes as records: the encoding, the format, and where each record came from."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate

from referlib.diagnostics import Location, Reporter
from referlib.encoding import clean, composed, decode_file
from referlib.files import Buffer, read_file
from referlib.record import Fields, parse_fields
from referlib.spans import record_spans

_LINE_COUNT_STEP = 1 << 16


class Database:
    """Records in refer's format. `text` is clean UTF-8, unless `codec` says how to clean each record."""

    def __init__(self, path: str, text: Buffer, codec: str | None = None) -> None:
        self.path = path
        self.text = text
        self._codec = codec

    def entry(self, start: int, end: int) -> Entry:
        data = clean(self.text[start:end], self._codec) if self._codec else self.text[start:end]
        text = composed(data.decode(errors="replace"))
        return Entry(text if text.endswith("\n") else text + "\n", self, start)

    def entries(self) -> Iterator[Entry]:
        return (self.entry(start, end) for start, end in record_spans(self.text))

    def line_at(self, offset: int) -> int:
        step, rest = divmod(offset, _LINE_COUNT_STEP)
        return self._lines_at_steps[step] + self.text[offset - rest : offset].count(b"\n")

    @cached_property
    def _lines_at_steps(self) -> list[int]:
        starts = range(0, len(self.text), _LINE_COUNT_STEP)
        return list(accumulate((self.text[at : at + _LINE_COUNT_STEP].count(b"\n") for at in starts), initial=1))


class Entry:
    """A record as it stands in its database."""

    __slots__ = ("database", "start", "text")

    def __init__(self, text: str, database: Database, start: int) -> None:
        self.text = text
        self.database = database
        self.start = start

    @property
    def identity(self) -> tuple[str, int]:
        return self.database.path, self.start

    @property
    def location(self) -> Location:
        return Location(self.database.path, self.database.line_at(self.start))

    def fields(self) -> Fields:
        return parse_fields(self.text)


def load_database(path: str, encoding: str | None, reporter: Reporter) -> Database:
    return decode_database(path, read_file(path), encoding, reporter)[0]


def decode_database(path: str, data: Buffer, encoding: str | None, reporter: Reporter) -> tuple[Database, str]:
    """The database in a file's bytes, and the codec that they were in."""
    text, codec = decode_file(data, path, encoding, reporter)
    return Database(path, text), codec
