"""Candidates by one pass over a database's bytes: the quickest way to answer a few queries."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from itertools import product

from referlib.base.files import Buffer
from referlib.records.spans import Span, chunks, span_around
from referlib.search.rule import Term
from referlib.search.words import is_plain, other_readings, unusual_lines, with_ascii_letters

_SAMPLE = 1 << 16


def scan(text: Buffer, readings: list[list[Term]]) -> Iterator[Span]:
    """The records in which every word of some reading occurs, even inside another word."""
    sample = text[:_SAMPLE].lower()
    wanted = [_rarest_first({word for word, _ in terms}, sample) for terms in readings]
    is_ascii = all(word.isascii() for words in wanted for word in words)
    for offset, chunk in chunks(text):
        if is_plain(chunk):
            yield from scan_chunk(chunk, offset, wanted, is_plain=True)
        elif not is_ascii or _may_have(chunk, wanted):
            yield from scan_chunk(chunk, offset, wanted)


def _may_have(chunk: bytes, wanted: list[list[bytes]]) -> bool:
    """Whether some record may have ASCII words. This is far quicker than folding each line, but tells no place."""
    readings = [with_ascii_letters(chunk), *([chunk.lower()] if b"\\" in chunk else [])]
    for text, words in product(readings, wanted):
        if any(all(map(text[start:end].__contains__, words)) for start, end in _records_around(words[0], text)):
            return True
    return False


def scan_chunk(chunk: bytes, offset: int, wanted: list[list[bytes]], *, is_plain: bool = False) -> list[Span]:
    """`wanted` has the words of each reading, the rarest first."""
    lowered = chunk.lower()
    lines = [] if is_plain else unusual_lines(chunk)
    folded = other_readings(chunk, lines)
    found = {span for words in wanted for span in _records_with(words, lowered, lines, folded)}
    return [(offset + start, offset + end) for start, end in sorted(found)]


def _rarest_first(words: set[bytes], sample: bytes) -> list[bytes]:
    # Among rare words the longest is found fastest, since the search skips ahead by its length.
    return sorted(words, key=lambda word: (sample.count(word), -len(word)))


def _records_with(words: list[bytes], lowered: bytes, lines: list[Span], folded: list[bytes]) -> Iterator[Span]:
    """`folded` has the other reading of each of the `lines`."""
    spans = set(_records_around(words[0], lowered))
    end = 0
    for (start, _), text in zip(lines, folded, strict=True):
        if start >= end and words[0] in text:
            start, end = span_around(lowered, start)
            spans.add((start, end))
    for start, end in spans:
        text = b" ".join([lowered[start:end], *folded[bisect_left(lines, (start,)) : bisect_left(lines, (end,))]])
        if all(map(text.__contains__, words)):
            yield start, end


def _records_around(word: bytes, lowered: bytes) -> Iterator[Span]:
    end = 0
    while (position := lowered.find(word, end)) >= 0:
        start, end = span_around(lowered, position)
        yield start, end
