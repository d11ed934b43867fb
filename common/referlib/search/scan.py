"""Candidates by one pass over a database's bytes: the quickest way to answer a few queries."""

from __future__ import annotations

from collections.abc import Iterator

from referlib.files import Buffer
from referlib.search.rule import Term
from referlib.search.words import other_reading, unusual_records
from referlib.spans import Span, chunks, span_around

_SAMPLE = 1 << 16


def scan(text: Buffer, readings: list[list[Term]]) -> Iterator[Span]:
    """The records in which every word of some reading occurs, even inside another word."""
    sample = text[:_SAMPLE].lower()
    wanted = [_rarest_first({word for word, _ in terms}, sample) for terms in readings]
    for offset, chunk in chunks(text):
        lowered = chunk.lower()
        found = {span for words in wanted for span in _records_with(words, lowered)}
        found.update(_folded_records_with(wanted, chunk))
        for start, end in sorted(found):
            yield offset + start, offset + end


def _rarest_first(words: set[bytes], sample: bytes) -> list[bytes]:
    # Among rare words the longest is found fastest, since the search skips ahead by its length.
    return sorted(words, key=lambda word: (sample.count(word), -len(word)))


def _records_with(words: list[bytes], lowered: bytes) -> Iterator[Span]:
    end = 0
    while (position := lowered.find(words[0], end)) >= 0:
        start, end = span_around(lowered, position)
        if all(map(lowered[start:end].__contains__, words)):
            yield start, end


def _folded_records_with(wanted: list[list[bytes]], chunk: bytes) -> Iterator[Span]:
    for start, end in unusual_records(chunk):
        folded = other_reading(chunk[start:end])
        if any(all(map(folded.__contains__, words)) for words in wanted):
            yield start, end
