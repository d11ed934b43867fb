r"""The words of a record, as bytes parted by spaces.

Text has two readings. As written, a word is a run of letters and digits, so `M\(:uller` is "m" and "uller":
that is GNU's reading. Folded, every letter is its base letter, however it was typed: "muller".
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from referlib import roff
from referlib.encoding import composed
from referlib.spans import Span, span_around

EDGE = b"\xff"  # never in UTF-8; surrounds each character of a script that has no spaces

_ASCII_WORDS = bytes(byte if bytes([byte]).isalnum() else 32 for byte in range(128)).lower()
ASCII_WORDS = _ASCII_WORDS + b" " * 128
_ALL_WORDS = _ASCII_WORDS + bytes(range(128, 256))
_UNUSUAL_AS_BACKSLASH = bytes(range(128)) + b"\\" * 128
_FOLDABLE = rb"[\x80-\xff]+|" + roff.ESCAPE.replace(r"[^\]]*", r"[^\]\s\\]*").replace(".", "[ -~]").encode()


def is_plain(text: bytes) -> bool:
    """Whether both readings of the text are the same."""
    return text.isascii() and b"\\" not in text


def searched_text(record: str, ignored: str) -> bytes:
    """A record without its field names, and without the ignored fields."""
    return _unsearched(ignored).sub("\n", "\n" + record).encode()


@lru_cache(maxsize=16)
def _unsearched(ignored: str) -> re.Pattern[str]:
    ignored_field = rf"[{re.escape(ignored)}].*(?:\n(?!%).*)*|" if ignored else ""
    return re.compile(rf"\n%(?:{ignored_field}%?.)")


def written_words(text: bytes) -> bytes:
    if not text.isascii():
        text = re.sub(rb"[\x80-\xff]+", lambda run: _without_punctuation(run[0]), text)
    return text.translate(_ALL_WORDS)


@lru_cache(maxsize=4096)
def _without_punctuation(run: bytes) -> bytes:
    from referlib.folding import fold

    return "".join(" " if fold(char) == " " else char for char in run.decode(errors="replace")).encode()


def undivided_words(text: bytes) -> bytes:
    """Words that can still be folded. If there are escapes, only white space parts them."""
    return text if b"\\" in text else text.translate(_ALL_WORDS)


def folded_phrases(text: bytes) -> bytes:
    """The folded words, with EDGE still around the characters of unspaced scripts."""
    return re.sub(_FOLDABLE, lambda found: _folded(found[0]), text).translate(_ALL_WORDS)


def folded_words(text: bytes) -> bytes:
    return folded_phrases(text).replace(EDGE, b" ")


@lru_cache(maxsize=65536)
def _folded(piece: bytes) -> bytes:
    """Fold an escape, or a run of bytes beyond ASCII."""
    text = piece.decode(errors="replace")
    characters = roff.character(text) if text.startswith("\\") else text
    if not characters:
        return piece
    from referlib.folding import fold, is_unspaced

    folded = "".join(map(fold, composed(characters)))
    return b"".join(EDGE + char.encode() + EDGE if is_unspaced(char) else char.encode() for char in folded)


def unusual_records(chunk: bytes) -> Iterator[Span]:
    """The records that have an escape or a character beyond ASCII, and so two readings."""
    marked = chunk if chunk.isascii() else chunk.translate(_UNUSUAL_AS_BACKSLASH)
    end = 0
    while (position := marked.find(b"\\", end)) >= 0:
        start, end = span_around(chunk, position)
        yield start, end


def other_reading(record: bytes, ignored: str = "") -> bytes:
    """The folded words of a record that comes straight from a database's text."""
    return folded_words(searched_text(composed(record.decode(errors="replace")), ignored))
