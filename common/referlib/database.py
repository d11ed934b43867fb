"""A file's bytes as records: the encoding, the format, and where each record came from."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import accumulate

from referlib import roff
from referlib.diagnostics import Location, Reporter
from referlib.encoding import clean, composed, decode_file
from referlib.files import Buffer, read_file
from referlib.formats.detection import REFER, format_of
from referlib.record import Fields, parse_fields
from referlib.spans import record_spans

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from referlib.formats.item import Item

    # By the offset of a converted record: its line in the file, and all that the file said of it.
    Origins = dict[int, tuple[int, Item]]

_LINE_COUNT_STEP = 1 << 16


class Database:
    """Records in refer's format. `text` is clean UTF-8, unless `codec` says how to clean each record.

    `find_origins` is given if the records were converted from another format.
    """

    def __init__(
        self, path: str, text: Buffer, codec: str | None = None, find_origins: Callable[[], Origins] | None = None
    ) -> None:
        self.path = path
        self.text = text
        self.is_converted = find_origins is not None
        self._codec = codec
        self._find_origins = find_origins

    @cached_property
    def origins(self) -> Origins:
        return self._find_origins() if self._find_origins else {}

    def entry(self, start: int, end: int) -> Entry:
        data = clean(self.text[start:end], self._codec) if self._codec else self.text[start:end]
        text = composed(data.decode(errors="replace"))
        return Entry(text if text.endswith("\n") else text + "\n", self, start)

    def entries(self) -> Iterator[Entry]:
        return (self.entry(start, end) for start, end in record_spans(self.text))

    def line_at(self, offset: int) -> int:
        if self.is_converted:
            return self.origins[offset][0]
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

    @property
    def portable_text(self) -> str:
        """The record as it stands, or if we converted it, in ASCII, which is all that GNU refer can read."""
        return roff.to_ascii(self.text) if self.database.is_converted else self.text

    @property
    def item(self) -> Item | None:
        """What a converted record had, of which its fields hold only a part."""
        return self.database.origins[self.start][1] if self.database.is_converted else None

    def fields(self) -> Fields:
        return parse_fields(self.text)


def load_database(path: str, encoding: str | None, reporter: Reporter) -> Database:
    return decode_database(path, read_file(path), encoding, reporter)[0]


def decode_database(path: str, data: Buffer, encoding: str | None, reporter: Reporter) -> tuple[Database, str]:
    """The database in a file's bytes, and the codec that they were in."""
    text, codec = decode_file(data, path, encoding, reporter)
    kind = format_of(text)
    if kind == REFER:
        return Database(path, text), codec
    from referlib.formats.conversion import convert

    records, origins = convert(kind, text[:].decode(), path, reporter)
    return Database(path, records, find_origins=lambda: origins), codec
