"""A database in another format. Its entries become works and records on demand, one at a time."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import accumulate

from referlib.base.diagnostics import Location, Reporter, shorten
from referlib.databases.database import Database, Entry
from referlib.formats.reading import Fault, Reader
from referlib.works.to_record import to_record
from referlib.works.work import Work

_NO_WORK = "this entry has no fields that describe a work, and is skipped"


class Conversion:
    """A whole file as records. For each record, the lists have its offset in `text`, its entry's number and line."""

    def __init__(
        self, text: bytes, starts: list[int], numbers: list[int], lines: list[int], faults: dict[int, list[Fault]]
    ) -> None:
        self.text = text
        self.starts = starts
        self.numbers = numbers
        self.lines = lines
        self.faults = faults  # by the entry's number


class ConvertedDatabase(Database):
    """`find_stored` gives the conversion that an index has kept, if that is still right."""

    is_converted = True

    def __init__(self, path: str, file_format: str, open_reader: Callable[[], Reader], reporter: Reporter) -> None:
        super().__init__(path, b"")
        self.format = file_format
        self.find_stored: Callable[[], Conversion | None] = lambda: None
        self._open_reader = open_reader
        self._reporter = reporter
        self._converted: dict[int, tuple[str, list[Fault]]] = {}
        self._whole: Conversion | None = None

    @cached_property
    def reader(self) -> Reader:
        return self._open_reader()

    @property
    def conversion(self) -> Conversion:
        self._whole = self._whole or self.find_stored() or self._convert_all()
        return self._whole

    @property
    def text(self) -> bytes:
        return self.conversion.text

    def entry(self, start: int, end: int) -> Entry:
        whole = self.conversion
        return Entry(whole.text[start:end].decode(), self, whole.numbers[bisect_left(whole.starts, start)])

    def entries(self) -> Iterator[Entry]:
        whole = self.conversion
        ends = [*whole.starts[1:], len(whole.text)]
        return (self.entry(start, end - 1) for start, end in zip(whole.starts, ends, strict=False))

    def work_of(self, entry: Entry) -> Work:
        return self.reader.read(entry.place).work or Work()

    def line_of(self, entry: Entry) -> int:
        if self._whole is None:
            return self.reader.line_of(entry.place)
        return self._whole.lines[bisect_left(self._whole.numbers, entry.place)]

    def report_faults(self) -> None:
        for faults in self.conversion.faults.values():
            for message, line in faults:
                self._reporter.warning(message, Location(self.path, line))

    def _convert_all(self) -> Conversion:
        converted = [self._convert(number) for number in range(len(self.reader))]
        numbers = [number for number, (record, _) in enumerate(converted) if record]
        records = [converted[number][0].encode() + b"\n" for number in numbers]
        starts = list(accumulate(map(len, records), initial=0))[:-1]
        faults = {number: faults for number, (_, faults) in enumerate(converted) if faults}
        return Conversion(b"".join(records), starts, numbers, list(map(self.reader.line_of, numbers)), faults)

    def _convert(self, number: int) -> tuple[str, list[Fault]]:
        """The record, which is empty if the entry gives none, and the entry's faults."""
        reading = self.reader.read(number)
        if reading.work is None:
            return "", reading.faults
        record = to_record(reading.work)
        messages = self._repeated_key(number, reading.work.id) if record else [_NO_WORK]
        return record, reading.faults + [(message, self.reader.line_of(number)) for message in messages]

    def _repeated_key(self, number: int, key: str) -> list[str]:
        earlier = (other for other in self.reader.numbers_with_key(key) if other < number)
        first = next((other for other in earlier if key in self.reader.keys_of(other)), None)
        if first is None:
            return []
        return [f"the key '{shorten(key)}' is also used at line {self.reader.line_of(first)}; both entries are kept"]
