"""Text on its way out, with the citations that belong to its lines."""

from __future__ import annotations

from referlib.troff import roff
from refertools.refer.document.citation import Citation
from refertools.refer.document.reference import Reference

Cited = tuple[Citation, Reference]

_MOVED_PUNCTUATION = frozenset(".,:;?!")


class CitedLine:
    """A line of text without its end, the citations after it, and the `.lf` lines among those."""

    def __init__(self, text: bytes | None = None) -> None:
        self.text = text  # None where there is no line to attach marks to
        self.cited: list[Cited] = []
        self.directives: list[bytes] = []

    def unmarked(self) -> bytes:
        return b"".join([b"" if self.text is None else self.text + b"\n", *self.directives])


Passages = list[bytes | CitedLine]


def split_punctuation(line: bytes) -> tuple[bytes, bytes]:
    """Take one last punctuation mark off a line."""
    ends_in_punctuation = roff.last_token(line.decode(errors="replace")) in _MOVED_PUNCTUATION
    return (line[:-1], line[-1:]) if ends_in_punctuation else (line, b"")
