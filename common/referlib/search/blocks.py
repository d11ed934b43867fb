"""Scanning only the blocks that have every key: the quickest way to answer many queries on a small database."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import reduce
from itertools import compress
from operator import and_, or_

from referlib.base.files import Buffer
from referlib.records.spans import Span, chunk_spans
from referlib.search.rule import Term
from referlib.search.scan import scan_chunk
from referlib.search.words import ASCII_WORDS, other_readings, unusual_lines

_BLOCK = 4096
_SLOTS = 8191  # a block's keys take about one in twenty
_NAME_TOUCHING_VALUE = rb"\n%%?.(?=\w)"


class BlockTable:
    """For each block of a few records, a row of flags for the hashes of its words, cut to `key_length` bytes.

    A table of the words themselves would be exact, but slower to build than the scans that it saves.
    """

    def __init__(self, text: Buffer, key_length: int) -> None:
        self.key_length = key_length
        self._text = text
        self._blocks = list(chunk_spans(text, _BLOCK))
        self._rows = b"".join([self._row(text[start:end]) for start, end in self._blocks])

    def _row(self, block: bytes) -> bytearray:
        words = re.sub(_NAME_TOUCHING_VALUE, b"\n", b"\n" + block).translate(ASCII_WORDS)
        row, key = bytearray(_SLOTS), slice(self.key_length)
        for word in set(b" ".join([words, *other_readings(block, unusual_lines(block))]).split()):
            row[hash(word[key]) % _SLOTS] = 1
        return row

    def candidates(self, readings: list[list[Term]]) -> Iterator[Span]:
        columns = {word: self._column(word) for terms in readings for word, _ in terms}
        wanted = [sorted((word for word, _ in terms), key=lambda word: columns[word].bit_count()) for terms in readings]
        flags = reduce(or_, (reduce(and_, map(columns.__getitem__, words)) for words in wanted))
        for start, end in compress(self._blocks, flags.to_bytes(len(self._blocks), "little")):
            yield from scan_chunk(self._text[start:end], start, wanted)

    def _column(self, word: bytes) -> int:
        """A byte for each block, which is 1 if the word may be in it."""
        return int.from_bytes(self._rows[hash(word[: self.key_length]) % _SLOTS :: _SLOTS], "little")
