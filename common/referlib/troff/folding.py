"""Unicode letters without their case and accents."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from types import MappingProxyType

_SPELLED_OUT = MappingProxyType(
    {"æ": "ae", "œ": "oe", "ð": "d", "þ": "th", "ı": "i", "ȷ": "j", "ŋ": "n", "ə": "e", "ȝ": "y", "ĸ": "k"}
)
# Latin, Greek and Cyrillic accents, and the optional vowels of Hebrew and Arabic. Other marks spell a word.
_ACCENTS = ((0x300, 0x36F), (0x591, 0x5C7), (0x64B, 0x65F), (0x1AB0, 0x1AFF), (0x1DC0, 0x1DFF), (0xFE00, 0xFE2F))
# Thai, Lao, Myanmar, Khmer, kana, ideographs and Hangul, in which a word may start anywhere.
_UNSPACED = (
    (0xE00, 0xEFF),
    (0x1000, 0x109F),
    (0x1780, 0x17FF),
    (0x3005, 0x3007),
    (0x3040, 0x30FF),
    (0x3400, 0x9FFF),
    (0xAC00, 0xD7AF),
    (0xF900, 0xFAFF),
    (0x20000, 0x3FFFF),
)


def _within(char: str, ranges: tuple[tuple[int, int], ...]) -> bool:
    return any(first <= ord(char) <= last for first, last in ranges)


def is_mark(char: str) -> bool:
    return unicodedata.category(char).startswith("M")


def is_unspaced(char: str) -> bool:
    """Whether the character's script writes no spaces between words."""
    return _within(char, _UNSPACED)


@lru_cache(maxsize=8192)
def fold(char: str) -> str:
    """A letter in lower case with no accents; "" for an accent or an invisible character; else a space."""
    category = unicodedata.category(char)
    if category == "Cf" and char != "\u200b":
        return ""
    if category[0] not in "LMN" or "\u02b9" <= char <= "\u02bf":  # those letters are typed for apostrophes
        return " "
    parts = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", char).casefold())
    kept = (part for part in parts if (part.isalnum() or is_mark(part)) and not _within(part, _ACCENTS))
    return unicodedata.normalize("NFC", "".join(map(_base_letter, kept)))


def _base_letter(letter: str) -> str:
    """Strokes and hooks do not decompose, but the letter's name tells: LATIN SMALL LETTER O WITH STROKE."""
    if letter in _SPELLED_OUT:
        return _SPELLED_OUT[letter]
    named = re.match("LATIN SMALL LETTER ([A-Z]) WITH", unicodedata.name(letter, ""))
    return named[1].lower() if named else letter
