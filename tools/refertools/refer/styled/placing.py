"""Where a styled citation goes on its line, and where the punctuation goes."""

from __future__ import annotations

import re

from refertools.refer.document.passages import split_punctuation

_ABBREVIATION = re.compile(rb"(?i)(?:\b(?:al|cf|vs|viz|etc|pp?|eds?|refs?)|\b[a-z]\.[a-z]|\.\.)\.$")
_FONT_MACRO = re.compile(rb"""\.(?:[BIbi]|CW) +(?:[^ "]+|"[^"]*")""")  # takes what follows as a second argument
_OPENS = (b"(", b"[", b" ", b"\\~", b"\\(em", b"\\[em]")
_FOOTNOTE_EDGE = re.compile(rb"(?m)^\. *(?:(FE\b|\)f|FOOTNOTE +(?!INDENT)\S)|FS\b|\(f|FOOTNOTE\b)")


def takes_mark(line: bytes) -> bool:
    """Whether what is added to the line is printed as it is: not so after a request, a comment or `\\c`."""
    return not (line.startswith((b".", b"'")) or b'\\"' in line or b"\\#" in line or line.endswith(b"\\c"))


def without_punctuation(line: bytes) -> tuple[bytes, bytes]:
    """Take off the punctuation that belongs after a mark. The stop of an abbreviation does not."""
    return split_punctuation(line) if takes_mark(line) and not _ABBREVIATION.search(line[-8:]) else (line, b"")


def ready_for_mark(line: bytes, *, spaced: bool) -> bytes:
    """The line, with what must stand between it and a mark."""
    if takes_mark(line):
        line = line if spaced or line.endswith(b"\\ ") else line.rstrip(b" ")
        return line + b" " if spaced and line and not line.endswith(_OPENS) else line or b"\\&"
    joins = not spaced and _FONT_MACRO.fullmatch(line)
    return line + (b" \\c\n\\&" if joins else b"\n\\&")


def continues_clause(text: bytes) -> bool:
    """Whether text starts with punctuation, which must touch the mark before it."""
    return re.match(rb"(?:\.lf .*\n)*(?:[,;:?!)\]]|\\&\.(?:\s|$))", text) is not None


def ends_in_footnote(text: bytes, starts_in_footnote: bool) -> bool:
    edges = _FOOTNOTE_EDGE.findall(text)
    return not edges[-1] if edges else starts_in_footnote
