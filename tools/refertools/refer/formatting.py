"""What the classic and the styled formatter have in common: their interface, and how text leaves them."""

from __future__ import annotations

from collections.abc import Iterable

from referlib.troff import roff
from refertools.refer.document.passages import CitedLine, Passages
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

    def listed(self, references: list[Reference]) -> Iterable[bytes]:
        raise NotImplementedError


class Formatter:
    """Is given citations and their references. It writes nothing, and knows nothing of where a list stands."""

    def format(self, text: Passages, references: list[Reference]) -> Formatted:
        raise NotImplementedError

    def restart_numbering(self) -> None:
        """Only a formatter that counts on from one call to the next has anything to do."""


def encode(text: str, settings: Settings) -> bytes:
    """Text from a record or a label on its way out."""
    return (text if settings.raw_utf8 else roff.to_ascii(text)).encode(errors="replace")


def encode_lines(lines: str, settings: Settings) -> bytes:
    """The same for whole lines, which requests can go before."""
    return encode(lines if settings.raw_utf8 else roff.fallbacks(lines) + lines, settings)
