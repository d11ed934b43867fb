"""Where records lie in a database's bytes. Lines that hold only blanks part them."""

from __future__ import annotations

import re
from collections.abc import Iterator

from referlib.base.files import BLOCK, Buffer

Span = tuple[int, int]

_RECORD = re.compile(rb"^(?:[ \t]*[^ \t\n].*\n?)+", re.MULTILINE)
_BLANK_LINE = re.compile(rb"\n[ \t]*\n")


def records_in(text: Buffer) -> Iterator[tuple[int, bytes]]:
    """Each record, with its offset."""
    return ((start + record.start(), record[0]) for start, chunk in chunks(text) for record in _RECORD.finditer(chunk))


def span_around(text: bytes, position: int) -> Span:
    """The record that holds this position, which must not be on a blank line."""
    start = text.rfind(b"\n", 0, position) + 1
    while start:
        previous = text.rfind(b"\n", 0, start - 1) + 1
        if not text[previous:start].strip(b" \t\n"):
            break
        start = previous
    record = _RECORD.match(text, start)
    assert record
    return record.span()


def chunk_spans(text: Buffer, size: int) -> Iterator[Span]:
    """Runs of whole records, about `size` bytes each."""
    start = 0
    while start < len(text):
        end = _after_blank_line(text, start + size)
        yield start, end
        start = end


def _after_blank_line(text: Buffer, start: int) -> int:
    length = 1024
    while not (gap := _BLANK_LINE.search(text[start : start + length])):
        if start + length >= len(text):
            return len(text)
        length *= 4
    return start + gap.end()


def chunks(text: Buffer) -> Iterator[tuple[int, bytes]]:
    """Runs of whole records that fit the processor's cache, with their offsets."""
    return ((start, text[start:end]) for start, end in chunk_spans(text, BLOCK))
