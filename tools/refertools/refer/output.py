"""The macro interface: a reference as strings, registers and macro calls."""

from __future__ import annotations

import re
import sys

from referlib import roff
from referlib.letters import RANGE_DASHES, small_capitals
from referlib.names import reverse_name
from referlib.record import Fields
from refertools.refer.reference import Reference
from refertools.refer.settings import Settings

LIST_START, LIST_END = b".]<\n", b".]>\n"

# The first of these fields that a record has gives its type.
_TYPES = (
    ("J", "1 journal-article"),
    ("B", "3 article-in-book"),
    ("G", "4 tech-report"),
    ("R", "4 tech-report"),
    ("I", "2 book"),
    ("M", "5 bell-tm"),
)
_SENTENCE_ENDS = frozenset(".?!")


def encode(text: str, settings: Settings) -> bytes:
    """Text from a record or a label on its way out: the one place where it is escaped."""
    return (text if settings.raw_utf8 else roff.to_ascii(text)).encode(errors="replace")


def encode_lines(lines: str, settings: Settings) -> bytes:
    """The same for whole lines, which requests can go before."""
    return encode(lines if settings.raw_utf8 else roff.fallbacks(lines) + lines, settings)


class ReferenceWriter:
    """Formats references under the settings that hold when it is made."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._reversed = {
            name: int(count[:18]) if count else sys.maxsize
            for name, count in re.findall("(?s)(.)([0-9]*)", settings.reversed)
        }

    def format(self, reference: Reference) -> bytes:
        settings, fields = self._settings, reference.fields
        lines = [] if reference.sort_key is None else [f'.\\"{reference.sort_key}\n']
        if settings.label_in_reference:
            lines.append(_string("F", reference.label.text, not settings.raw_utf8))
        lines.append(".]-\n")
        texts = {name: self._text(name, fields[name]) for name in sorted(fields) if name != settings.annotation_field}
        for name, text in texts.items():
            shown = small_capitals(text) if name in settings.capitalized else text
            lines.append(f".de [{name}\n{shown}..\n" if "\n" in text else _string(name, shown, not settings.raw_utf8))
            if name == "P":
                lines.append(f".nr [P {int(not RANGE_DASHES.isdisjoint(roff.tokens(text)))}\n")
            elif name == "E":
                lines.append(f".nr [E {int(len(fields[name]) > 1)}\n")
        lines += [
            f".nr [{name} {int(roff.last_token(texts.get(name, '')) in _SENTENCE_ENDS)}\n"
            for name in "TAO"
            if name in fields
        ]
        lines.append(f".][ {_type(fields)}\n")
        if settings.annotation_macro and settings.annotation_field in fields:
            lines.append(f".{settings.annotation_macro}\n{''.join(fields[settings.annotation_field])}")
        return encode_lines("".join(lines), settings)

    def _text(self, name: str, values: list[str]) -> str:
        if count := self._reversed.get(name):
            values = [*map(reverse_name, values[:count]), *values[count:]]
        return values[0] if len(values) == 1 else self._settings.authors.join(values)


def _string(name: str, text: str, will_be_escaped: bool) -> str:
    quote = '"' if text.startswith((" ", "\\", '"')) or (will_be_escaped and text[:1] > "\x7f") else ""
    return f".ds [{name} {quote}{text}\n"


def _type(fields: Fields) -> str:
    return next((kind for name, kind in _TYPES if name in fields), "0 other")
