"""The databases behind an index. Each uses the index only as far as that cannot change a result."""

from __future__ import annotations

import os
import re
import zlib
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cached_property

from referlib.base.diagnostics import InputError, Location
from referlib.base.encoding import GUESSED, clean, decode_file, warn_of_guess
from referlib.base.files import Buffer, read_file, stamp
from referlib.databases.database import Database, Entry
from referlib.databases.loading import Loader
from referlib.formats.detection import BIBTEX, REFER, format_of
from referlib.index.layout import DamagedIndexError, Header
from referlib.index.manifest import RULES, Covered, Manifest
from referlib.index.paths import INDEX_SUFFIX, from_gnu_names, from_portable
from referlib.index.reader import Index
from referlib.library.sources import SCANS_PER_TABLE, Source, sift
from referlib.records.spans import Span
from referlib.search.rule import Scope, Term

TYPE_CHECKING = False
if TYPE_CHECKING:
    from referlib.databases.converted import Conversion

_ALWAYS_VERIFIED = 1 << 20  # checking this many bytes takes no time that a person notices


def sources_from_index(base: str, encoding: str | None, loader: Loader, *, verify: bool) -> list[Source]:
    """A source for each database that the index `base`.i covers."""
    paths = [base]

    def complain(state: str) -> None:
        loader.reporter.warn_once(
            f"index '{base}{INDEX_SUFFIX}' {state}, so the text is searched; run: {_remedy(base, paths)}"
        )

    try:
        data = read_file(base + INDEX_SUFFIX)
        header = Header.unpack(data)
        folder, ignored, names = _read_pool(data, header)
        scope = Scope(header.truncation, ignored)
        manifest = Manifest.unpack(data, header)
        if manifest is None:
            paths = from_gnu_names(names, folder, base)
            if any(_seconds(path) > _seconds(base + INDEX_SUFFIX) for path in paths):
                complain("is out of date")
            return [Source(path, encoding, loader, scope) for path in paths]
        paths = _current_paths(manifest, names, folder, base)
        index = Index(data, header, manifest)
        if verify or len(data) <= _ALWAYS_VERIFIED:
            index.check()
    except (DamagedIndexError, InputError) as error:
        complain(f"is damaged ({error})")
        return [Source(path, encoding, loader) for path in paths]
    sources = [
        IndexedSource(path, encoding, loader, scope, index, covered, complain)
        for path, covered in zip(paths, manifest.databases, strict=True)
    ]
    for source in sources:
        source.fellows = sources
    return list(sources)


def _read_pool(data: Buffer, header: Header) -> tuple[str, str, list[str]]:
    """The folder that the index was made from, the ignored fields, and the names of the databases."""
    *strings, rest = os.fsdecode(data[header.pool_at :]).split("\0")
    if rest or len(strings) < 4 or not all(strings[3:]):
        raise DamagedIndexError("it names no database")
    return strings[0], strings[2], strings[3:]


def _current_paths(manifest: Manifest, names: list[str], folder: str, base: str) -> list[str]:
    if len(names) != len(manifest.databases):
        raise DamagedIndexError("its list of databases is garbled")
    pairs = zip(manifest.databases, names, strict=True)
    return [from_portable(covered.path, base, os.path.join(folder, name)) for covered, name in pairs]


def _seconds(path: str) -> int:
    return int(os.path.getmtime(path)) if os.path.exists(path) else 0


def _remedy(base: str, paths: list[str]) -> str:
    import shlex

    return shlex.join(["indxbib", *([] if paths[0] == base else ["-o", base]), *paths])


def _parts(text: Buffer, span: Span) -> list[Span]:
    """Under the first rules, a line of no-break spaces did not part records."""
    start, end = span
    gaps = list(re.finditer(rb"(?m)(?:^[ \t]*(?:\xc2?\xa0[ \t]*)+\r?\n)+", text[start:end]))
    starts, ends = [start, *(start + gap.end() for gap in gaps)], [*(start + gap.start() for gap in gaps), end]
    return [part for part in zip(starts, ends, strict=True) if part[0] < part[1]]


class IndexedSource(Source):
    """A database whose index is used while it is current, whole, and able to answer."""

    def __init__(
        self,
        path: str,
        encoding: str | None,
        loader: Loader,
        scope: Scope,
        index: Index,
        covered: Covered,
        complain: Callable[[str], None],
    ) -> None:
        self._is_legacy = covered.codec != "ascii" and not covered.codec.startswith("utf-")
        remembered = covered.codec if self._is_legacy and covered.codec != GUESSED else None
        super().__init__(path, encoding or remembered, loader, scope)
        self.fellows: list[IndexedSource] = []  # all those of the index
        self._index = index
        self._covered = covered
        self._complain = complain
        self._uses_index = False
        self._unanswered = 0

    def open(self) -> None:
        if not self._is_current():
            self._complain("is out of date")
        elif not self._is_legacy or self._covered.codec == (self._encoding or GUESSED):
            self._uses_index = self._index.manifest.rules == RULES or self._reads_as_before()
        if not self._uses_index or self._is_converted:
            super().open()
        if self._uses_index and self._covered.codec == GUESSED:
            warn_of_guess(self._loader.reporter, Location(self.path))

    def _reads_as_before(self) -> bool:
        """Under the first rules, formats were converted in another way, and fewer were known."""
        if self._covered.stored:
            return False
        head = read_file(self.path)[:_ALWAYS_VERIFIED]
        return format_of(clean(head, self._covered.codec)) == REFER

    @property
    def _is_converted(self) -> bool:
        return self._covered.format not in ("", REFER)

    @property
    def is_served(self) -> bool:
        """A BibTeX file reads as it did only among the same others, all unchanged."""
        if not self._uses_index or self._covered.format != BIBTEX:
            return self._uses_index
        fellows = [source for source in self.fellows if source._covered.format == BIBTEX]
        return (
            all(each._uses_index for each in fellows) and [each.path for each in fellows] == self._loader.bibtex_paths
        )

    @cached_property
    def database(self) -> Database:
        if not (self._uses_index and self._is_converted):
            return self._loader.load(self.path, self._encoding)
        database = self._loader.converted(self.path, self._covered.format, self._decoded_text)
        database.find_stored = self._stored_conversion
        return database

    def _is_current(self) -> bool:
        then, now = self._covered.stamp, stamp(self.path)
        if self._index.manifest.rules > RULES or then[:1] != now[:1]:
            return False
        # A copy has new times but the same content.
        return then == now or zlib.crc32(read_file(self.path)) == self._covered.checksum

    def candidates(self, readings: list[list[Term]], *, is_one_of_many: bool) -> Iterator[Entry]:
        try:
            entries = self._from_index(readings) if self.is_served else None
        except DamagedIndexError as error:
            self._complain(f"is damaged ({error})")
            self._uses_index, entries = False, None
        if entries is not None:
            return entries
        self._unanswered += 1  # few queries get here while the index serves, so the others do not count
        is_one_of_many &= not self.is_served or self._unanswered > SCANS_PER_TABLE
        return super().candidates(readings, is_one_of_many=is_one_of_many)

    def _from_index(self, readings: list[list[Term]]) -> Iterator[Entry] | None:
        tags = self._index.candidates(readings)
        if tags is None:
            return None
        first, after_last = self._covered.tags
        own_tags = tags[bisect_left(tags, first) : bisect_left(tags, after_last)]
        if not own_tags:
            return iter(())
        if self._index.manifest.whole_files:
            return None
        # All that can turn out damaged is read before the first record is handed on.
        spans = self._index.spans(own_tags)
        if self._index.manifest.rules < RULES and self._covered.codec != "ascii":
            spans = (part for span in spans for part in _parts(self._tagged_records.text, span))
        return sift(self._tagged_records, spans, readings)

    @cached_property
    def _tagged_records(self) -> Database:
        """The text that the tags point into: the file as it is, or what the index has stored of it."""
        if self._is_converted:
            return self.database
        if bounds := self._covered.stored:
            return Database(self.path, self._index.stored(*bounds))
        return Database(self.path, read_file(self.path), self._covered.codec)

    def _decoded_text(self) -> bytes:
        return decode_file(read_file(self.path), self.path, self._encoding, self._loader.reporter)[0][:]

    def _stored_conversion(self) -> Conversion | None:
        from referlib.index.store import unpack_conversion

        start, middle, end = self._covered.stored
        try:
            if self.is_served:
                return unpack_conversion(self._index.stored(start, middle), self._index.stored(middle, end))
        except DamagedIndexError as error:
            self._complain(f"is damaged ({error})")
        return None

    def report_failure(self) -> None:
        if self._is_converted or not self._uses_index:
            super().report_failure()

    @cached_property
    def may_have_keys(self) -> bool:
        return self._covered.has_keys if self._uses_index else super().may_have_keys
