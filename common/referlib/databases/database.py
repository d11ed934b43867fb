"""A database in refer's own format, and an entry of any database."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate

from referlib.base.diagnostics import Location
from referlib.base.encoding import clean, composed
from referlib.base.files import Buffer
from referlib.formats.detection import REFER
from referlib.records.fields import Fields, parse_fields
from referlib.records.spans import record_spans
from referlib.troff import roff

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from referlib.works.work import Work

_LINE_COUNT_STEP = 1 << 16


class Database:
    """Records in refer's format. `text` is clean UTF-8, unless `codec` says how to clean each record."""

    format = REFER
    is_converted = False

    def __init__(self, path: str, text: Buffer, codec: str | None = None) -> None:
        self.path = path
        self._text = text
        self._codec = codec

    @property
    def text(self) -> Buffer:
        return self._text

    def entry(self, start: int, end: int) -> Entry:
        """The record at this span of the text."""
        data = clean(self._text[start:end], self._codec) if self._codec else self._text[start:end]
        text = composed(data.decode(errors="replace"))
        return Entry(text if text.endswith("\n") else text + "\n", self, start)

    def entries(self) -> Iterator[Entry]:
        return (self.entry(start, end) for start, end in record_spans(self._text))

    def work_of(self, entry: Entry) -> Work:
        from referlib.works.from_record import from_record

        return from_record(entry.fields())

    def line_of(self, entry: Entry) -> int:
        step, rest = divmod(entry.place, _LINE_COUNT_STEP)
        return self._lines_at_steps[step] + self._text[entry.place - rest : entry.place].count(b"\n")

    @cached_property
    def _lines_at_steps(self) -> list[int]:
        starts = range(0, len(self._text), _LINE_COUNT_STEP)
        return list(accumulate((self._text[at : at + _LINE_COUNT_STEP].count(b"\n") for at in starts), initial=1))


class Entry:
    """A record. `place` orders those of one database: it is an offset, or a converted entry's number."""

    __slots__ = ("database", "place", "text")

    def __init__(self, text: str, database: Database, place: int) -> None:
        self.text = text
        self.database = database
        self.place = place

    @property
    def identity(self) -> tuple[str, int]:
        return self.database.path, self.place

    @property
    def location(self) -> Location:
        return Location(self.database.path, self.database.line_of(self))

    @property
    def portable_text(self) -> str:
        """The record as it stands, or if we converted it, in ASCII, which is all that GNU refer can read."""
        return roff.to_ascii(self.text) if self.database.is_converted else self.text

    def fields(self) -> Fields:
        return parse_fields(self.text)

    def work(self) -> Work:
        """For a converted record, all that its file said, of which the fields hold only a part."""
        return self.database.work_of(self)
