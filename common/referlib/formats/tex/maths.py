"""Mathematics on one line, with the same meaning."""

from __future__ import annotations

import re
import unicodedata

from referlib.troff.roff import LOWERED_SIGNS, RAISED_SIGNS, SIGNS
from referlib.works.text.rich import Mark, RichText

_SCRIPTS = RAISED_SIGNS + LOWERED_SIGNS
# What needs no brackets below a stroke or under a root: one number or one letter, perhaps with small digits.
_ATOM = rf"(?:[0-9]+(?:\.[0-9]+)?|[∂d]?[^\W\d_][\u0300-\u036f]?|∞|\([^()]*\))[{_SCRIPTS}′]*"


class NoPlainFormError(Exception):
    """The formula cannot be put on one line without changing what it says."""


def script(mark: Mark, text: RichText) -> RichText:
    """Raise or lower text: with characters made for that, if there are any."""
    if _on_the_line(text) != text.characters:
        raise NoPlainFormError
    plain = text.plain.replace(" ", "")
    if mark is Mark.RAISED and plain and set(plain) <= {"∘", "′"}:
        return RichText(plain.replace("∘", "°"))
    small = RAISED_SIGNS if mark is Mark.RAISED else LOWERED_SIGNS
    return RichText(plain.translate(str.maketrans(SIGNS, small))) if set(plain) <= set(SIGNS) else text.marked(mark)


def fraction(above: RichText, below: RichText, before: str, after: str) -> RichText:
    """`before` and `after` are the characters next to it, which must not seem to be part of it."""
    above, below = above.on_one_line(), below.on_one_line()
    is_product = re.fullmatch(r"[\w.∂′]*", _on_the_line(above))
    text = (above if is_product else _bracketed(above)) + "/" + _bracketed(below)
    if before.isdigit() and text.plain.replace("/", "").isdigit() and not _binds(after):
        return " " + text  # a mixed number
    return "(" + text + ")" if before.isalnum() or before in (")", "/") or _binds(after) else text


def root(degree: RichText, radicand: RichText, after: str) -> RichText:
    inner = "(" + radicand + ")" if after.isalnum() or after == "\\" else _bracketed(radicand.on_one_line())
    return script(Mark.RAISED, degree) + "√" + inner


def _binds(after: str) -> bool:
    return after.isalnum() or after in ("(", "^", "_", "\\", "/", "!", "{")


def _on_the_line(text: RichText) -> str:
    return "".join(run for marks, run in text.runs if Mark.RAISED not in marks and Mark.LOWERED not in marks)


def _bracketed(text: RichText) -> RichText:
    return text if re.fullmatch(_ATOM, _on_the_line(text)) else "(" + text + ")"


def in_alphabet(text: str, names: tuple[str, ...]) -> str:
    """Letters in an alphabet that has one of these names in Unicode."""

    def letter(found: re.Match[str]) -> str:
        own_name = unicodedata.name(found[0]).removeprefix("LATIN ").replace(" LETTER", "")
        for name in names:
            try:
                return unicodedata.lookup(f"{name} {own_name}")
            except KeyError:
                continue
        return found[0]

    return re.sub("[A-Za-z0-9]", letter, text)
