"""The letters of troff text: their case, small capitals, and the first or last few."""

from __future__ import annotations

from functools import lru_cache

from referlib.troff import roff

HYPHENS = frozenset(["-", r"\(hy", r"\[hy]", "‐", "‑", r"\[u2010]", r"\[u2011]"])
RANGE_DASHES = HYPHENS | {r"\(en", r"\[en]", "–", "‒", r"\[u2013]", r"\[u2012]"}

# Thorn sorts after z, and short i is a letter of its own.
_SORTS_APART = (("þ", "{"), ("й", "й"))


class Glyph:
    """A token, with what is known of it."""

    __slots__ = ("is_accent", "is_alphanumeric", "is_lower", "is_upper", "meaning", "text")

    def __init__(self, token: str) -> None:
        self.text = token
        self.meaning = roff.character(token)
        base = self.meaning[:1]
        self.is_alphanumeric = base.isalnum()
        self.is_upper = base.isupper() or base.istitle()
        self.is_lower = base.islower()
        self.is_accent = not base.isascii() and _is_mark(base)

    def upper(self) -> str:
        if not self.is_lower:
            return self.text
        return "Y" if self.text == r"\*3" else self._respelled(self.meaning.upper())

    def lower(self) -> str:
        # Python gives İ a combining dot that no font has.
        return self._respelled(self.meaning.replace("İ", "i").lower()) if self.is_upper else self.text

    def _respelled(self, letter: str) -> str:
        """Write another letter the way that this one was typed."""
        if self.text == self.meaning or letter.isascii():
            return letter
        from referlib.troff import glyphs

        is_string, name = roff.escape_name(self.text)
        names = glyphs.LETTER_STRINGS if is_string else glyphs.LETTERS
        other = next((other for other in names if names[other] == letter), None)
        if other is None or name not in names:
            return roff.to_ascii(letter)
        start = 3 if is_string else 2
        return self.text[:start] + other + self.text[start + len(name) :]


def _is_mark(char: str) -> bool:
    from referlib.troff import folding

    return folding.is_mark(char)


_glyph = lru_cache(maxsize=8192)(Glyph)


def glyphs_of(text: str) -> list[Glyph]:
    return list(map(_glyph, roff.tokens(text)))


@lru_cache(maxsize=8192)
def sort_letters(token: str) -> str:
    """What a token adds to a sort key: its base letters in lower case, or nothing."""
    meaning = roff.character(token).lower()
    if meaning.isascii():
        return meaning if meaning.isalnum() else ""
    from referlib.troff import folding

    return dict(_SORTS_APART).get(meaning) or "".join(map(folding.fold, meaning)).strip()


def lower_case(text: str) -> str:
    lowered = [glyph.lower() for glyph in glyphs_of(text)]
    # A Greek word ends in its own sigma, which only a look at the whole text can tell.
    return text.lower() if "Σ" in text and "\\" not in text else "".join(lowered)


def upper_case(text: str) -> str:
    return "".join(glyph.upper() for glyph in glyphs_of(text))


def small_capitals(text: str) -> str:
    """Set each run of lower-case letters as capitals, two points smaller."""
    parts = []
    in_run = after_letter = False
    for glyph in glyphs_of(text):
        is_small = glyph.is_lower or (glyph.is_accent and after_letter)
        if is_small != in_run:
            parts.append(r"\s-2" if is_small else r"\s+2")
        parts.append(glyph.upper())
        in_run, after_letter = is_small, glyph.is_lower
    return "".join(parts) + (r"\s+2" if in_run else "")


def _letters(text: str) -> list[str]:
    """The accents that follow no letter, then the letters and digits, each with the accents that follow it."""
    letters: list[list[str]] = [[]]
    for glyph in glyphs_of(text):
        if glyph.is_alphanumeric:
            letters.append([glyph.text])
        elif glyph.is_accent:
            letters[-1].append(glyph.text)
    return ["".join(letter) for letter in letters]


def first_letters(text: str, count: int) -> str:
    return "".join(_letters(text)[: count + 1]) if count else ""


def last_letters(text: str, count: int) -> str:
    letters = _letters(text)
    return "".join(letters if count >= len(letters) - 1 else letters[-count:]) if count else ""
