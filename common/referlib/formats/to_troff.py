"""Rich text as troff source that prints it, and can do nothing else."""

from __future__ import annotations

import re
from types import MappingProxyType

from referlib.formats import richtext
from referlib.formats.richtext import BOLD, CODE, ITALIC, SMALL_CAPS, SUBSCRIPT, SUPERSCRIPT
from referlib.letters import small_capitals
from referlib.roff import LOWERED, RAISED

# What troff or its macros would take for syntax, or print as another character.
_ESCAPES = MappingProxyType(
    {"\\": r"\[rs]", '"': r"\[dq]", "`": r"\[ga]", "~": r"\[ti]", "^": r"\[ha]", "\u2011": "-"}
    | dict.fromkeys("\u00a0\u2009\u202f", r"\~")
)
_SPECIAL = re.compile(f"[{re.escape(''.join(_ESCAPES))}]")
# The scheme; up to a slash or the like; failing that within 20 characters, up to a dot or the like, or just 20.
_LINK_PIECE = r"(?s)[a-z]{1,9}://|.{1,20}?(?:[/&?=_]+|\Z)|.{1,20}[.:;(]|.{20}"


def escaped(text: str) -> str:
    return richtext.revealed(_SPECIAL.sub(lambda found: _ESCAPES[found[0]], text))


def inert(line: str) -> str:
    """Keep a line from being a request."""
    return r"\&" + line if line.startswith((".", "'")) else line


def link(address: str) -> str:
    """An address that may break after a slash and the like, but is never hyphenated."""
    pieces = re.findall(_LINK_PIECE, address)
    return r"\:".join(r"\%" + escaped(piece).replace("'", r"\[aq]") for piece in pieces)


def to_troff(text: str, *, in_italics: bool = False) -> str:
    """Text for a record, in which no escape may cut a word. `in_italics` says that the macros set it in italics."""
    if not richtext.has_markup(text):
        return escaped(text)
    return "".join(
        _styled(kinds, rf"\s[-1]{escaped(piece.upper())}\s[+1]" if SMALL_CAPS in kinds else escaped(piece), in_italics)
        for kinds, piece in richtext.runs(text)
    )


def to_final_troff(text: str) -> str:
    """Text that is only printed, and never searched: it can have true small capitals, and links that break."""

    def final(kinds: str, piece: str) -> str:
        if SMALL_CAPS in kinds:
            return small_capitals(escaped(piece))
        parts = re.split(r"((?:https?://|ftp://|(?:doi:)?10\.[0-9]{4,9}/)[^ ]+)", piece)
        return "".join(link(part) if index % 2 else escaped(part) for index, part in enumerate(parts))

    return "".join(_styled(kinds, final(kinds, piece), in_italics=False) for kinds, piece in richtext.runs(text))


def _styled(kinds: str, source: str, in_italics: bool) -> str:
    for kind, (before, after) in ((SUPERSCRIPT, RAISED), (SUBSCRIPT, LOWERED)):
        source = before + source.replace(" ", r"\~") + after if kind in kinds else source
    face = "B" * (BOLD in kinds) + "I" * ((ITALIC in kinds) != in_italics) or "R"
    font = "C" * (CODE in kinds) + face
    if not in_italics:
        return source if font == "R" else rf"\f[{font}]{source}\f[P]"
    # The macros end their italics with \fP, so the font before must be roman again.
    return source if font == "I" else rf"\f[{font}]{source}" + r"\f[R]" * (font != "R") + r"\f[I]"
