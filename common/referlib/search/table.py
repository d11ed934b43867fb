"""Candidates from a table of every word, built in memory: the quickest way to answer many queries with no index."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence

from referlib.files import Buffer
from referlib.search.postings import intersect, unite
from referlib.search.rule import Term
from referlib.search.words import ASCII_WORDS, other_reading, unusual_records
from referlib.spans import Span, chunks, record_spans

_NAME_TOUCHING_VALUE = re.compile(rb"\n%%?.(?=\w)")


class WordTable:
    """For each word of a database, the records that have it."""

    def __init__(self, text: Buffer) -> None:
        self._spans: list[Span] = []
        self._records: defaultdict[bytes, list[int]] = defaultdict(list)
        for offset, chunk in chunks(text):
            self._add(offset, chunk)
        self.words = sorted(self._records)

    def _add(self, offset: int, chunk: bytes) -> None:
        records = self._records
        spans = list(record_spans(chunk))
        unusual = {start for start, _ in unusual_records(chunk)}
        words = _NAME_TOUCHING_VALUE.sub(_blanked, b"\n" + chunk)[1:].translate(ASCII_WORDS)
        for number, (start, end) in enumerate(spans, len(self._spans)):
            text = words[start:end] + b" " + other_reading(chunk[start:end]) if start in unusual else words[start:end]
            for word in text.split():
                records[word].append(number)
        self._spans += [(offset + start, offset + end) for start, end in spans]

    def candidates(self, readings: list[list[Term]]) -> Iterator[Span]:
        numbers = unite([intersect(map(self._records_with, terms)) for terms in readings])
        return (self._spans[number] for number in dict.fromkeys(numbers))  # a record may repeat a word

    def _records_with(self, term: Term) -> Sequence[int]:
        word, may_go_on = term
        if not may_go_on:
            return self._records.get(word, ())
        longer = self.words[bisect_left(self.words, word) : bisect_left(self.words, word + b"\xff")]
        return unite([self._records[each] for each in longer])


def _blanked(found: re.Match[bytes]) -> bytes:
    return b" " * len(found[0])
