"""Drawing the characters that groff's standard fonts lack, which it would otherwise leave out."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from types import MappingProxyType

from referlib.troff.folding import fold
from referlib.troff.glyphs import LETTERS
from referlib.troff.roff import LOWERED, LOWERED_SIGNS, RAISED, RAISED_SIGNS, SIGNS, to_ascii

_GLYPH = "[A-Za-z][\u0300-\u036f]+|[^\0-\xff][\u0300-\u036f]*|[\xc0-\xff][\u0300-\u036f]+"
_IN_EVERY_FONT = frozenset("ŒœŠšŽžŸŁłıƒ‐–—‘’‚“”„†‡•‰‹›€™")
_ABOVE = MappingProxyType(
    {"\u0300": "ga", "\u0301": "aa", "\u0302": "a^", "\u0303": "a~", "\u0304": "a-", "\u0305": "a-", "\u0306": "ab"}
    | {"\u0307": "a.", "\u0308": "ad", "\u030a": "ao", "\u030b": 'a"', "\u030c": "ah"}
)
# Each glyph, and how far down it must go.
_BELOW = MappingProxyType(
    {"\u0327": ("ac", "0"), "\u0328": ("ho", "0"), "\u0326": ("ac", ".05m"), "\u0323": ("char46", ".2m")}
    | {"\u0331": ("a-", ".75m"), "\u0324": ("ad", ".8m"), "\u0338": ("sl", "0")}
)
_SUBSTITUTES = MappingProxyType(
    {"Đ": r"\[-D]", "đ": r"\Z'\h'.2m'\v'-.33m'-'d", "ħ": r"\Z'\v'-.33m'-'h", "ℏ": r"\Z'\v'-.33m'-'\f[I]h\f[P]"}
    | {"‖": r"\[ba]\[ba]", "≲": r"<\[ti]", "≳": r">\[ti]", "≃": r"\[=~]", "∓": "-/+", "⋆": "*", "⋯": r"\[pc]\[pc]\[pc]"}
    | {"…": "...", "∘": r"\v'.25m'\[de]\v'-.25m'", "⊙": r"\o'O\[pc]'", "☉": r"\o'O\[pc]'", "ℓ": r"\f[I]l\f[P]"}
    | {"ϵ": r"\[*e]", "ʹ": r"\[fm]", "ʺ": r"\[sd]", "ʻ": r"\[oq]", "ʼ": r"\[cq]", "ʿ": r"\[oq]", "ʾ": r"\[cq]"}
    | {"‒": r"\[en]", "―": r"\[em]", "\u20d7": r"\Z'\h'-.55m'\v'-.5m'\s[-4]\[->]\s[+4]'", "ẞ": "SS"}
    # groff 1.24 does not know the Greek letters of its symbol font by their code points.
    | {letter: rf"\[{name}]" for name, letter in LETTERS.items() if "Α" <= letter <= "ϖ"}
    | {"ϕ": r"\[*f]"}
    | {small: RAISED[0] + sign + RAISED[1] for small, sign in zip(RAISED_SIGNS, SIGNS, strict=True)}
    | {small: LOWERED[0] + sign + LOWERED[1] for small, sign in zip(LOWERED_SIGNS, SIGNS, strict=True)}
)


def fallbacks(text: str) -> str:
    """Requests that define the characters of the text, each only if no font has it."""
    return "".join(map(_request, dict.fromkeys(re.findall(_GLYPH, text))))


@lru_cache(maxsize=4096)
def _request(glyph: str) -> str:
    drawing = "" if glyph in _IN_EVERY_FONT else _SUBSTITUTES.get(glyph) or _drawing(glyph)
    if not drawing:
        return ""
    name = to_ascii(glyph)
    plain = _base(unicodedata.normalize("NFKD", glyph)[0])
    if plain and r"\Z" in drawing:  # a terminal cannot put one character over another
        return f".if !c{name} .if t .fchar {name} {drawing}\n.if !c{name} .fchar {name} {plain}\n"
    return f".if !c{name} .fchar {name} {drawing}\n"


def _drawing(glyph: str) -> str:
    first, *marks = list(unicodedata.normalize("NFD", glyph))
    if not marks and (same := unicodedata.normalize("NFKC", first)) != first:
        if same.isspace():
            return r"\~"
        is_mathematical = re.search("DOUBLE-STRUCK|BLACK-LETTER|FRAKTUR", unicodedata.name(first, ""))
        letters = "".join(filter(str.isascii, unicodedata.normalize("NFKD", same.replace("⁄", "/"))))
        letters = letters if re.fullmatch("[A-Za-z0-9/]+", letters) else ""
        return rf"\f[B]{letters}\f[P]" if is_mathematical and letters else letters
    base = _base(first)
    is_greek = marks and unicodedata.name(first, "").startswith("GREEK")
    return _accented(base or to_ascii(first), marks) if base or is_greek else ""


def _base(letter: str) -> str:
    """A Latin letter in ASCII, or nothing."""
    folded = fold(letter)
    if not (folded.isascii() and folded.isalpha()):
        return ""
    return folded.capitalize() if letter.isupper() else folded


def _accented(base: str, marks: list[str]) -> str:
    """The accents are drawn from the end of the letter, so that the letter comes first in a PDF's text."""
    if base in "dltL" and marks == ["\u030c"]:
        return rf"{base}\h'-.08m'\[cq]"
    height = 0.2 if base.isupper() or base in "bdfhklt" else 0.0
    if base == "i" and any(mark in _ABOVE for mark in marks):
        base = r"\[.i]"
    drawing = base
    for mark in marks:
        if mark in _ABOVE:
            accent, drop = _ABOVE[mark], f"-{height:.1f}m"
            height += 0.2
        elif mark in _BELOW:
            accent, drop = _BELOW[mark]
        else:
            continue
        drawing += rf"\Z'\h'-(\w'{base}'u+\w'\[{accent}]'u)/2u'\v'{drop}'\[{accent}]'"
    return drawing
