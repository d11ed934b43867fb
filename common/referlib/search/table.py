"""Candidates from a table of every word: the quickest way to answer many queries on a small database."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence

from referlib.files import Buffer
from referlib.search.postings import intersect, unite
from referlib.search.rule import Term
from referlib.search.words import ASCII_WORDS, other_readings, unusual_lines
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
        words = _NAME_TOUCHING_VALUE.sub(_blanked, b"\n" + chunk)[1:].translate(ASCII_WORDS)
        texts = [[words[start:end]] for start, end in spans]
        lines = unusual_lines(chunk)
        for (start, _), folded in zip(lines, other_readings(chunk, lines), strict=True):
            texts[bisect_left(spans, (start + 1,)) - 1].append(folded)
        for number, text in enumerate(texts, len(self._spans)):
            for word in b" ".join(text).split():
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
