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
_LONGEST_UNBROKEN = 20


def escaped(text: str) -> str:
    return richtext.revealed(_SPECIAL.sub(lambda found: _ESCAPES[found[0]], text))


def inert(line: str) -> str:
    """Keep a line from being a request."""
    return r"\&" + line if line.startswith((".", "'")) else line


def link(address: str) -> str:
    """An address that may break after a slash and the like, but is never hyphenated."""
    pieces = re.findall(rf"(?s)\w+://|.{{1,{_LONGEST_UNBROKEN}}}?(?:[/&?=_]+|\Z)|.{{{_LONGEST_UNBROKEN}}}", address)
    return r"\:".join(r"\%" + escaped(piece).replace("'", r"\[aq]") for piece in pieces)


def to_troff(text: str, *, in_italics: bool = False, searchable: bool = True) -> str:
    """`in_italics` says that the macros set the whole in italics. If `searchable`, no escape cuts a word up."""
    if not richtext.has_markup(text):
        return escaped(text)
    return "".join(_styled(kinds, piece, in_italics, searchable) for kinds, piece in richtext.runs(text))


def _styled(kinds: str, text: str, in_italics: bool, searchable: bool) -> str:
    if SMALL_CAPS not in kinds:
        text = escaped(text)
    else:
        text = rf"\s[-1]{escaped(text.upper())}\s[+1]" if searchable else small_capitals(escaped(text))
    for kind, (before, after) in ((SUPERSCRIPT, RAISED), (SUBSCRIPT, LOWERED)):
        text = before + text + after if kind in kinds else text
    face = "B" * (BOLD in kinds) + "I" * ((ITALIC in kinds) != in_italics) or "R"
    font = "C" * (CODE in kinds) + face
    if not in_italics:
        return text if font == "R" else rf"\f[{font}]{text}\f[P]"
    # The macros end their italics with \fP, so the font before must be roman again.
    return text if font == "I" else rf"\f[{font}]{text}" + r"\f[R]" * (font != "R") + r"\f[I]"
