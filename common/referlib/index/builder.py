"""Making an index."""

from __future__ import annotations

import os
import time
import zlib
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from referlib.database import Database, decode_database
from referlib.diagnostics import Reporter
from referlib.files import Buffer, read_file, stamp
from referlib.index.inversion import Ints, buckets_for, invert, prime_from
from referlib.index.keys import ChunkKeys, KeyFinder, Keys, Positions
from referlib.index.manifest import Covered
from referlib.index.options import IndexOptions
from referlib.index.paths import portable_path
from referlib.index.writer import Contents, write_index
from referlib.spans import chunk_spans

_CHUNK = 1 << 20
_COARSE_CLOCK = 2 * 10**9  # nanoseconds in the longest tick of a file system's clock


def build_index(
    base: str, paths: list[str], options: IndexOptions, reporter: Reporter, progress: Callable[[int], None]
) -> None:
    """Index the databases in `base`.i. `progress` is told each number of bytes done."""
    contents = Contents(options, options.common_hashes())
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as workers:
        collector = _Collector(contents, workers, progress)
        try:
            for path in paths:
                collector.add(path, base, reporter)
            buckets = prime_from(options.buckets or buckets_for(collector.keys))
            lists, table = invert(collector.keys, buckets, workers)
        finally:
            workers.shutdown(cancel_futures=True)
    write_index(base, contents, lists, table)


class _Collector:
    """Reads databases into the contents of an index, and gathers their keys."""

    def __init__(self, contents: Contents, workers: ThreadPoolExecutor, progress: Callable[[int], None]) -> None:
        self.keys: list[Keys] = []
        self._contents = contents
        self._options = contents.options
        self._finder = KeyFinder(contents.options, contents.common_hashes)
        self._workers = workers
        self._progress = progress
        self._tag_count = 0

    def add(self, path: str, base: str, reporter: Reporter) -> None:
        before = _reliable_stamp(path)
        data = read_file(path)
        checksum = self._workers.submit(zlib.crc32, data)
        database, codec = decode_database(path, data, self._options.encoding, reporter)
        first_tag = self._tag_count
        bounds = self._find_keys(database.text)
        stored: list[int] = []
        if self._options.whole_files:
            bounds = np.zeros((1, 2), np.intp)
            self._tag_count += 1
        elif (in_file := _bounds_in_file(bounds, database, data, codec)) is None:
            stored = self._contents.store(database)
        else:
            bounds = in_file
        tags = [first_tag, self._tag_count]
        covered = Covered(portable_path(path, base), before, checksum.result(), codec, tags, stored)
        self._contents.add(path, covered, _start_and_length(bounds))

    def _find_keys(self, text: Buffer) -> Positions:
        """Take in the keys of a database, and return the start and end of each record."""
        spans = list(chunk_spans(text, _CHUNK))
        found = self._workers.map(lambda span: self._finder.find(text[span[0] : span[1]]), spans)
        bounds = [np.empty((0, 2), np.intp)]
        for (start, end), chunk in zip(spans, found, strict=True):
            bounds.append(np.column_stack((chunk.starts, chunk.ends)) + start)
            self._give_tags(chunk)
            self._progress(end - start)
        return np.concatenate(bounds)

    def _give_tags(self, chunk: ChunkKeys) -> None:
        step = 0 if self._options.whole_files else 1
        for keys in chunk.keys:
            keys.owners = keys.owners * np.uint32(step) + np.uint32(self._tag_count)
        self.keys += chunk.keys
        self._contents.capped.update((chunk.capped * step + self._tag_count).tolist())
        self._tag_count += len(chunk.starts) * step


def _reliable_stamp(path: str) -> list[int]:
    """The file's stamp, or its size alone if a coarse clock could hide the next edit. Readers then use the checksum."""
    numbers = stamp(path)
    is_racy = numbers and numbers[2] % 10**7 == 0 and time.time_ns() - numbers[2] < _COARSE_CLOCK
    return numbers[:1] if is_racy else numbers


def _bounds_in_file(bounds: Positions, database: Database, data: Buffer, codec: str) -> Positions | None:
    """Where the records lie in the file itself; None if they cannot be read from there one by one."""
    if database.text is data:
        return bounds
    if database.is_converted or codec.startswith(("utf-16", "utf-32", "iso2022")):
        return None
    text_lines, file_lines = _line_starts(database.text), _line_starts(data)
    return file_lines[np.searchsorted(text_lines, bounds)] if len(text_lines) == len(file_lines) else None


def _line_starts(data: Buffer) -> Positions:
    return np.concatenate(([0], np.flatnonzero(np.frombuffer(data, np.uint8) == ord("\n")) + 1, [len(data)]))


def _start_and_length(bounds: Positions) -> Ints:
    return np.column_stack((bounds[:, 0], bounds[:, 1] - bounds[:, 0])).astype(np.int32)
