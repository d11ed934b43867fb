"""What the classic and the styled formatter have in common: their interface, and how text leaves them."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable

from referlib.troff import roff
from refertools.refer.document.passages import CitedLine, Passages, Spot
from refertools.refer.document.reference import Reference
from refertools.refer.settings.settings import Settings


class Formatted:
    """The marks for some text, and the entries for its references. `order` has those as a list would."""

    order: list[Reference]

    def marked(self, line: CitedLine) -> bytes:
        raise NotImplementedError

    def entries(self, references: list[Reference]) -> Iterable[bytes]:
        """References that stand on their own, as in a footnote."""
        raise NotImplementedError

    def listed(self, references: list[Reference], heading: str | None, *, is_last: bool) -> Iterable[bytes]:
        """With no `heading`, the macro package gives its own. `is_last` says that no text follows the list."""
        raise NotImplementedError


class Formatter:
    """Is given citations and their references. It writes nothing, and knows nothing of where a list stands."""

    def format(self, text: Passages, references: list[Reference]) -> Formatted:
        raise NotImplementedError

    def definitions(self) -> bytes:
        """What the marks will need and has not been given yet. It goes where it is sure to take effect."""
        return b""

    def restart_numbering(self) -> None:
        """Only a formatter that counts on from one call to the next has anything to do."""


def encode(text: str, settings: Settings) -> bytes:
    """Text from a record or a label on its way out."""
    return (text if settings.raw_utf8 else roff.to_ascii(text)).encode(errors="replace")


def encode_lines(lines: str, settings: Settings) -> bytes:
    """The same for whole lines, which requests can go before."""
    return encode(lines, settings) if lines.isascii() else requests_for(lines, settings) + encode(lines, settings)


def requests_for(text: str, settings: Settings) -> bytes:
    """What lets groff print the text in any font."""
    if text.isascii() or settings.raw_utf8:
        return b""
    from referlib.troff.fallbacks import fallbacks

    return fallbacks(text).encode()


def list_start(heading: str | None, settings: Settings) -> bytes:
    if heading is None:
        return b".]<\n"
    return macros("headings") + encode_lines(f'.ds csl*heading "{heading}\n.csl*heading-start\n', settings)


def after_list(heading: str | None) -> bytes:
    return b"" if heading is None else b".csl*heading-end\n"


def placed(before: bytes, mark: bytes, spot: Spot) -> bytes:
    """Text and the mark that was typed after it. The mark must neither end an argument nor start a request."""
    if spot.in_argument:
        return before + re.sub(rb'(?<!\\)"', rb'""', mark)
    starts_line = before[-1:] in (b"", b"\n")
    return before + b"\\&" + mark if starts_line else before + mark


def macros(name: str) -> bytes:
    """A file of the folder `macros`, without its comments. Escapes are off in it, so that eqn passes over them."""
    with open(os.path.join(os.path.dirname(__file__), "macros", f"{name}.tmac"), "rb") as file:
        return b".eo\n" + re.sub(rb'(?m)^\.(?:\\".*)?\n', b"", file.read()) + b".ec\n"
